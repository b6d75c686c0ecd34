package org.schumannlab;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the library to the public classes of each release. The nested types are samples for the check itself. */
public class ReleasedApiTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void nothingReleasedIsBroken(String release) throws Exception {
        Set<String> released = factsOf(release);
        assertThat(released).contains("cavity.Cavity: new(profile.Profile)");
        assertThat(PublicApi.breaks(released, PublicApi.ofLibrary()))
                .as("changes that break a program written for " + release)
                .isEmpty();
    }

    @Test
    void aNewPublicTypeIsOfferedInTheManualOrMarkedInternal() throws Exception {
        String manual = Files.readString(Path.of("docs/library.md"));
        assertThat(PublicApi.undocumented(factsOf("1.1.0"), PublicApi.ofLibrary(), manual))
                .as("new public types: make each package-private, mark it @Internal, or offer it in docs/library.md")
                .isEmpty();
    }

    private static Set<String> factsOf(String release) throws IOException {
        return Set.copyOf(Files.readAllLines(Path.of("src/test/resources/releases", release, "api.txt")));
    }

    @Test
    void aNewTypeIsOfferedOnlyByItsWholeNameInCodeQuotes() {
        Set<String> released = Set.of("io.Old: class");
        Set<String> current = Set.of("io.Old: class", "io.Old$Part: class", "io.Map: class", "io.Grid: class");
        assertThat(PublicApi.undocumented(released, current, "A Map, `MapImport`, `Old` and `Grid.read`"))
                .containsExactly("io.Map", "io.Old$Part");
        assertThat(PublicApi.undocumented(released, current, "`Map`, `Old.Part`, `Grid`"))
                .isEmpty();
    }

    public record Point(double x) {
        public double twice() {
            return 2 * x;
        }
    }

    public record WithoutMethod(double x) {}

    public record WithComponent(double x, double y) {
        public double twice() {
            return 2 * x;
        }
    }

    @Test
    void aRemovedMethodOrAChangedRecordConstructorIsABreak() {
        assertThat(PublicApi.breaks(facts(Point.class), facts(WithoutMethod.class)))
                .containsExactly("lost T: twice() -> double");
        assertThat(PublicApi.breaks(facts(Point.class), facts(WithComponent.class)))
                .containsExactly("lost T: new(double)");
    }

    public interface Before {
        double at(int n);
    }

    public interface WithDefault {
        double at(int n);

        default double first() {
            return at(1);
        }
    }

    public interface WithAbstract {
        double at(int n);

        @Internal
        double first();
    }

    public interface WithException {
        double at(int n) throws IOException;
    }

    public interface WithOtherResult {
        float at(int n);
    }

    @Internal
    public interface Withdrawn {
        double at(int n);
    }

    private static Set<String> facts(Class<?> type) {
        return PublicApi.of(type).stream()
                .map(fact -> fact.replaceFirst("^\\S+", "T:"))
                .collect(toSet());
    }

    private static List<String> breaks(Class<?> after) {
        return PublicApi.breaks(facts(Before.class), facts(after));
    }

    @Test
    void anAdditionIsABreakOnlyIfSubtypesMustImplementIt() {
        assertThat(breaks(WithDefault.class)).isEmpty();
        assertThat(breaks(WithAbstract.class)).containsExactly("new T: subtypes must implement first()");
    }

    @Test
    void aChangedSignatureIsABreak() {
        assertThat(breaks(WithException.class)).contains("lost T: at(int) -> double");
        assertThat(breaks(WithOtherResult.class)).containsExactly("lost T: at(int) -> double");
    }

    @Test
    void anInternalTypeIsNotPromisedAndAReleasedOneCannotBecomeInternal() {
        assertThat(facts(Withdrawn.class)).isEmpty();
        assertThat(breaks(Withdrawn.class)).contains("lost T: interface");
    }
}
