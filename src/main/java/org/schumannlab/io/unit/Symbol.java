package org.schumannlab.io.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.schumannlab.Internal;

/**
 * One word of a unit, with its prefix.
 *
 * @param name its usual spelling, such as µV for "microvolts"
 * @param size in SI units
 * @param power of the base, which is −1 for Hz
 */
@Internal
public record Symbol(String name, double size, Base base, int power) {
    private static final Pattern HAS_PLURAL = Pattern.compile("[a-z]{2,}");
    private static final Map<Character, String> PREFIXES = Map.of(
            'f', "1e-15 f ф femto",
            'p', "1e-12 p п pico",
            'n', "1e-9 n н nano нано",
            'µ', "1e-6 μ u мк micro микро",
            'm', "1e-3 m м milli милли",
            'c', "1e-2 c с centi",
            'k', "1e3 k к kilo кило",
            'M', "1e6 M М mega");
    private static final Map<String, Symbol> EXACT = new HashMap<>();
    private static final Map<String, Symbol> ANY_CASE = new HashMap<>();

    static {
        add("m", 1, Base.METRE, 1, "mckM", "m м metre meter метр метры метрах метров");
        add("s", 1, Base.SECOND, 1, "pnµm", "s с sec second сек секунд секунды");
        add("Hz", 1, Base.SECOND, -1, "µmkM", "Hz Гц hertz");
        add("V", 1, Base.VOLT, 1, "nµmk", "V В volt вольт Vrms");
        add("A", 1, Base.AMPERE, 1, "pnµmk", "A А ampere");
        add("C", 1, Base.COULOMB, 1, "k", "C Кл coulomb");
        add("S", 1, Base.SIEMENS, 1, "fpnµmk", "S См siemens mho");
        add("T", 1, Base.TESLA, 1, "fpnµm", "T Тл tesla Trms");
        add("T", 1, Base.TESLA, 1, "pn", "Т");
        add("G", 1e-4, Base.TESLA, 1, "pnµm", "G Гс gauss Oe");
        add("nT", 1e-9, Base.TESLA, 1, "", "γ gamma гамма");
        add("min", 60, Base.SECOND, 1, "", "min minute мин");
        add("h", 3600, Base.SECOND, 1, "", "h hr hour ч час");
        add("d", 86_400, Base.SECOND, 1, "", "d day сут");
        add("yr", 31_557_600, Base.SECOND, 1, "", "yr year год");
        add("mi", 1609.344, Base.METRE, 1, "", "mi mile");
        add("nmi", 1852, Base.METRE, 1, "", "nmi nm");
        add("cm³", 1e-6, Base.METRE, 3, "", "cc");
        add("rad", 1, Base.RADIAN, 1, "m", "rad radian рад");
        add("°", Math.PI / 180, Base.RADIAN, 1, "", "° deg degree град");
        add("counts", 1, Base.COUNT, 1, "", "count ct cts cnt LSB ADU digit bit отсчёт отсчет");
        add("full scale", 1, Base.FULL_SCALE, 1, "", "fullscale FS");
    }

    /** Adds each spelling with each prefix. Where two differ only in case, the first one is that of any other case. */
    private static void add(String name, double size, Base base, int power, String prefixes, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            put(spelling, spelling, new Symbol(name, size, base, power));
            for (int i = 0; i < prefixes.length(); i++) {
                char prefix = prefixes.charAt(i);
                List<String> forms = List.of(PREFIXES.getOrDefault(prefix, "").split(" ", -1));
                Symbol symbol = new Symbol(prefix + name, size * Double.parseDouble(forms.get(0)), base, power);
                forms.stream().skip(1).forEach(form -> put(form + spelling, spelling, symbol));
            }
        }
    }

    private static void put(String word, String stem, Symbol symbol) {
        for (String form : HAS_PLURAL.matcher(stem).matches() ? List.of(word, word + "s") : List.of(word)) {
            EXACT.putIfAbsent(form, symbol);
            ANY_CASE.putIfAbsent(form.toLowerCase(Locale.ROOT), symbol);
        }
    }

    /** The symbol of a word, or null. Capitals count where they can, so that "mhz" and "MT" have no meaning. */
    static @Nullable Symbol of(String word) {
        return EXACT.containsKey(word) || word.matches("Pa|(?iu)mhz|мгц|mt|[mp]g")
                ? EXACT.get(word)
                : ANY_CASE.get(word.toLowerCase(Locale.ROOT));
    }
}
