package org.schumannlab.io.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.cli.Call;

/** Each form of a time is given to every command that reads times, and compared with the same data in ISO 8601. */
class TimesInFilesTest {
    private static final Path FILES = Path.of("src/test/resources/times");
    private static final Instant START = Instant.parse("2025-03-01T17:00:00Z");
    private static final Form ISO = written("time_utc", "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'", 0);

    /** The head of the time's columns, and their cells at so many milliseconds after the start. */
    record Form(String head, IntFunction<String> cells) {
        @Override
        public String toString() {
            return head + " " + cells.apply(0);
        }
    }

    @TempDir
    Path folder;

    private static Form written(String head, String pattern, int hoursEast) {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.ofHours(hoursEast));
        return new Form(head, ms -> format.format(START.plusMillis(ms)));
    }

    private static Form numbered(String head, long firstSeconds, int digits) {
        return new Form(
                head,
                ms -> BigDecimal.valueOf(1000 * firstSeconds + ms, 3 - digits).toPlainString());
    }

    static Stream<Form> inOneCell() {
        return Stream.of(
                written("time", "yyyy-MM-dd'T'HH:mm:ss.SSSx", -5),
                written("time", "yyyyMMdd'T'HHmmss.SSSxx", 1),
                written("time", "yyyy/M/d H:mm:ss.SSS 'UTC+9'", 9),
                written("time", "yyyy-DDD'T'HH:mm:ss.SSS", 0),
                written("time", "dd.MM.yyyy HH:mm:ss.SSS", 0),
                written("time", "dd-MMM-yyyy hh:mm:ss.SSS a", 0));
    }

    static Stream<Form> forms() {
        return Stream.concat(
                inOneCell(),
                Stream.of(
                        written("date,time", "dd.MM.yyyy,HH:mm:ss.SSS", 0),
                        numbered("time", 1_740_848_400, 0),
                        numbered("time", 1_740_848_400, 3),
                        numbered("Время (мкс)", 1_740_848_400, 6),
                        numbered("timestamp", 1_740_848_400, 9),
                        numbered("gps_seconds", 1_424_883_618, 0)));
    }

    static Stream<Form> declared() {
        return Stream.of(
                written("time", "yyyy-MM-dd HH:mm:ss.SSS 'CET'", 1),
                numbered("ms since 2025-3-1 10:0:0 -6:00", 3600, 3),
                written("time (UTC+2)", "yyyy-MM-dd HH:mm:ss.SSS", 2),
                written("time (America/Chicago)", "yyyy-MM-dd HH:mm:ss.SSS", -6),
                written("# time zone: UTC-3\ntime", "yyyy-MM-dd HH:mm:ss.SSS", -3),
                written("# Offset from UTC: +3 h\ntime", "yyyy-MM-dd HH:mm:ss.SSS", 3),
                written("# UTC offset: -4\ntime", "yyyy-MM-dd HH:mm:ss.SSS", -4),
                written("year,month,day,hour,minute,second", "yyyy,M,d,H,m,s.SSS", 0),
                written("date,time,ampm", "yyyy-MM-dd,hh:mm:ss.SSS,a", 0),
                written("time,zone", "yyyy-MM-dd HH:mm:ss.SSS,'CET'", 1),
                written("date,time,tz,half", "yyyy-MM-dd,hh:mm:ss.SSS,'JST',a", 9),
                written("local time,utc_offset", "yyyy-MM-dd HH:mm:ss.SSS,xxx", 2),
                written("time,UTC offset (h)", "yyyy-MM-dd HH:mm:ss.SSS,'3'", 3),
                written("time_utc,utc_offset", "yyyy-MM-dd HH:mm:ss.SSS,'+02:00'", 0),
                written("time,zone", "yyyy-MM-dd'T'HH:mm:ss.SSS'Z,CET'", 0),
                written("yy,doy,hh,mm,ss,ms", "yy,D,H,m,s,SSS", 0));
    }

    private Path write(String head, int rows, IntFunction<String> row) throws IOException {
        List<String> lines = new ArrayList<>(List.of(head));
        for (int i = 0; i < rows; i++) {
            lines.add(row.apply(i));
        }
        return Files.write(Files.createTempDirectory(folder, "").resolve("data.csv"), lines);
    }

    private Call psd(Form form, Object... flags) throws IOException {
        Random noise = new Random(1);
        Path file = write(form.head + ",NS", 800, i -> form.cells.apply(20 * i) + "," + (noise.nextInt(999) - 499));
        return Call.of(Stream.concat(Stream.of("psd", file, "--segment-s", 2, "--band", "7:9"), Stream.of(flags))
                .toArray());
    }

    private Path spectra(Form form) throws IOException {
        List<String> rows = Files.readAllLines(FILES.resolve("twin-spectra.csv")).stream()
                .filter(line -> line.startsWith(START.toString()))
                .map(line -> line.substring(line.indexOf(',')))
                .toList();
        return write(
                form.head + ",frequency_hz,power",
                2 * rows.size(),
                i -> form.cells.apply(i / rows.size() * 600_000) + rows.get(i % rows.size()));
    }

    private static void assertSame(Call call, Call twin) {
        assertThat(twin.header()).isNotEmpty();
        assertThat(call.out()).as(call.err()).isEqualTo(twin.out());
    }

    @ParameterizedTest
    @MethodSource({"forms", "declared"})
    void psdReadsEachForm(Form form) throws IOException {
        assertSame(psd(form), psd(ISO));
    }

    @ParameterizedTest
    @MethodSource({"forms", "declared"})
    void trackReadsEachForm(Form form) throws IOException {
        assertSame(Call.of("track", spectra(form), "--modes", 1), Call.of("track", spectra(ISO), "--modes", 1));
    }

    @ParameterizedTest
    @MethodSource("inOneCell")
    void flagsReadEachForm(Form form) throws IOException {
        Form seconds = numbered("t (s)", 0, 0);
        assertSame(psd(seconds, "--start", form.cells.apply(0)), psd(ISO));
    }

    @ParameterizedTest
    @MethodSource("inOneCell")
    void aListOfStrokesMayStartWithEachForm(Form form) throws IOException {
        Path strokes = write("", 3, i -> form.cells.apply(1000 * i) + "," + (10.5 * i) + "," + (100.5 - i));
        Path twin = write(
                "time,latitude,longitude", 3, i -> ISO.cells.apply(1000 * i) + "," + (10.5 * i) + "," + (100.5 - i));
        assertSame(spectrum(strokes), spectrum(twin));
    }

    private static Call spectrum(Path sources) {
        Stream<Object> time =
                sources.toString().matches(".*(storms|per-cent|duration).*") ? Stream.of("--time", START) : Stream.of();
        return Call.of(Stream.concat(
                        Stream.of("spectrum", "knee", "--station", "47,16", "--freq", 8, "--sources", sources), time)
                .toArray());
    }

    @Test
    void eachCommandAsksForTheOrderOfSlashedDates() throws IOException {
        Form slashed = written("time", "MM/dd/yyyy HH:mm:ss.SSS", 0);
        psd(slashed).assertRefused("--date-order");
        Call.of("track", spectra(slashed)).assertRefused("--date-order dmy or mdy");
        Call.of("fit", spectra(slashed), "--station", "47,16").assertRefused("--date-order dmy or mdy");
        psd(ISO, "--start", "03/01/2025 17:00").assertRefused("year, month and day");
        assertSame(psd(slashed, "--date-order", "mdy"), psd(ISO));
        assertSame(Call.of("track", spectra(slashed), "--date-order", "mdy"), Call.of("track", spectra(ISO)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IST", "-300", "5.5"})
    void aColumnOfZonesThatAreNotCertainIsRefused(String zone) throws IOException {
        Form form = written("time,utc_offset", "yyyy-MM-dd HH:mm:ss.SSS,'" + zone + "'", 0);
        psd(form).assertRefused(zone, "known zone");
        Call.of("track", spectra(form)).assertRefused(zone, "known zone");
    }

    @ParameterizedTest
    @CsvSource({"'', two time zones", "'time,frequency_hz,power', repeats the heading"})
    void aLaterHeadWithAnotherZoneIsRefusedForThatCause(String names, String cause) throws IOException {
        Path file = spectra(written("# time zone: UTC\ntime", "yyyy-MM-dd HH:mm", 0));
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        lines.addAll(lines.size() / 2 + 1, List.of("# time zone: UTC+2", names));
        Call.of("track", Files.write(file, lines)).assertRefused(cause);
    }

    @Test
    void datesBesideAColumnOfHoursAreNotTakenForMidnights() throws IOException {
        Call.of("track", spectra(written("date,hour", "yyyy-MM-dd'T00:00',H.m", 0)))
                .assertRefused("needs a time of day");
    }

    @Test
    void aGpsTimeThatMayBeUnixTimeIsAskedAbout() throws IOException {
        Form doubtful = numbered("gps_time", 1_740_848_400, 0);
        psd(doubtful).assertRefused("2035-03-06T16:59:42Z", START.toString(), "--start");
        Call.of("track", spectra(doubtful)).assertRefused("2035-03-06T16:59:42Z", "unix_time");
        assertSame(psd(doubtful, "--start", START), psd(ISO));
        assertSame(psd(numbered("unix_time", 1_740_848_400, 0)), psd(ISO));
        assertThat(psd(numbered("GPS seconds since 1980-01-06", 1_740_848_400, 0))
                        .out())
                .contains("2035-03-06T16:59:42");
    }

    @ParameterizedTest
    @CsvSource({
        "gps_time, yyyy-MM-dd HH:mm:ss.SSS, 18 s ahead",
        "'date,time (GPS)', 'yyyy-MM-dd,HH:mm:ss.SSS', 18 s ahead",
        "'# time scale: GPS\ntime', yyyy-MM-dd HH:mm:ss.SSS, time scale: GPS"
    })
    void writtenGpsTimesAreSaidToBeTakenAsUtc(String head, String pattern, String words) throws IOException {
        Form form = written(head, pattern, 0);
        assertThat(psd(form).err()).contains(words);
        assertThat(Call.of("track", spectra(form), "--modes", 1).err()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time offset from UTC: 3 h",
                "Timestamps: Japan Standard Time",
                "Times in Central European Time",
                "Time: Beijing time",
                "Times are in Hong Kong time",
                "Logger clock is 9 hours ahead of UTC"
            })
    void aZoneInWordsIsAskedAbout(String remark) throws IOException {
        Form form = written("# " + remark + "\ntime", "yyyy-MM-dd HH:mm:ss.SSS", 0);
        psd(form).assertRefused(remark, "--start");
        Call.of("track", spectra(form)).assertRefused(remark);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Times in Coordinated Universal Time", "Integration time in seconds", "Time system: UTC"})
    void otherWordsOnTimeBringNoNote(String remark) throws IOException {
        String pattern = "yyyy-MM-dd HH:mm:ss.SSS";
        assertThat(psd(written("# " + remark + "\ntime", pattern, 0))).isEqualTo(psd(written("time", pattern, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Time system: GPS", "epoch = 1980-01-06", "The times are GPS seconds"})
    void numbersAreNotTakenForUnixTimeBesideAnotherEpoch(String remark) throws IOException {
        Form form = numbered("# " + remark + "\ntime", 1_424_883_618, 0);
        psd(form).assertRefused(remark, "--start");
        psd(numbered("# start: 1424883618\n# " + remark + "\nt (s)", 0, 0)).assertRefused(remark, "--start");
        Call.of("track", spectra(form)).assertRefused(remark, "gps_seconds");
    }

    @ParameterizedTest
    @CsvSource({"'sec,nsec', 1000000", "'time,usec', 1000", "'seconds,ms', 1"})
    void theFractionOfASecondMayHaveAColumnOfItsOwn(String head, long perMilli) throws IOException {
        Form parts = new Form(head, ms -> (1_740_848_400 + (ms + 700) / 1000) + "," + (ms + 700) % 1000 * perMilli);
        Call call = psd(parts);
        assertSame(call, psd(new Form(ISO.head, ms -> ISO.cells.apply(ms + 700))));
        assertThat(call.err()).contains("17:00:00.7").doesNotContain("scatter");
    }

    @Test
    void aGivenOrderHoldsForDottedDatesToo() throws IOException {
        assertSame(psd(written("time", "MM.dd.yyyy HH:mm:ss.SSS", 0), "--date-order", "mdy"), psd(ISO));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# times in local time",
                "# time zone: India",
                "# The station's clock shows UTC+1",
                "# Zone: IST",
                "# start: 2025-03-01 12:00",
                "# sample rate: 50 Hz"
            })
    void aDeclarationThatIsNotUsedIsReportedWithItsWords(String remark) throws IOException {
        assertThat(Call.of("track", spectra(written(remark + "\ntime", "yyyy-MM-dd HH:mm", 0)))
                        .err())
                .contains(remark.substring(2));
    }

    @ParameterizedTest
    @CsvSource({"per-cent.xlsx, twin-storms.csv", "duration.xlsx, twin-storms.csv", "iso-dates.xlsx, twin-strokes.csv"})
    void aWorkbookOfSourcesIsReadAsItIsShown(String book, String twin) {
        assertSame(spectrum(FILES.resolve(book)), spectrum(FILES.resolve(twin)));
    }

    @Test
    void aWorkbookMayHaveItsDatesAndTimesOfDayApart() {
        assertSame(
                Call.of("track", FILES.resolve("date-time-spectra.xlsx")),
                Call.of("track", FILES.resolve("twin-spectra.csv")));
    }

    private static Form counter(String name, IntUnaryOperator number) {
        return new Form("# sample rate: 50\n# start: " + START + "\n" + name, ms -> "" + number.applyAsInt(ms / 20));
    }

    @ParameterizedTest
    @CsvSource({"index, 400", "sample, 400", "packet, 400", "n, 1"})
    void theNumbersThatACounterSkipsAreMissingSamples(String name, int row) throws IOException {
        Call call = psd(counter(name, i -> i < row ? i : i + 40_025));
        assertSame(call, psd(new Form(ISO.head, ms -> ISO.cells.apply(ms < 20 * row ? ms : ms + 800_500))));
        assertThat(call.err()).contains("a gap, after sample " + row);
    }

    @Test
    void aCounterMayWrapAroundAndIsReportedIfItGoesBack() throws IOException {
        Call wrapped = psd(counter("index", i -> (i + 65_000) % 65_536));
        assertSame(wrapped, psd(ISO));
        assertThat(wrapped.err()).doesNotContain("Warning");
        Call restarted = psd(counter("index", i -> i % 300));
        assertSame(restarted, psd(ISO));
        assertThat(restarted.err()).contains("goes back after sample 300");
    }

    @Test
    void timesWithNoUnitDoNotOverruleAStatedRate() throws IOException {
        psd(counter("time", i -> i)).assertRefused("50 Hz", "1 Hz", "--sample-rate");
        assertSame(psd(counter("time", i -> i), "--sample-rate", 50), psd(ISO));
    }
}
