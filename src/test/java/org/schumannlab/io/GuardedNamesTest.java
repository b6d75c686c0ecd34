package org.schumannlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardedNamesTest {
    @ParameterizedTest
    @ValueSource(strings = {"=A1", "-coil", "@home", "'=kept", "'plain", "a;=b", "a; +b"})
    void aNameIsReadBackAsItWasGiven(String name) {
        String text = new CsvWriter("f", "psd", name)
                .cells(List.of(1.0, 2.0, name))
                .cells(List.of(2.0, 3.0, name))
                .toString();
        assertThat(text).doesNotContainPattern("[,;] ?[-+=@]");
        Table table = TableReader.parse(text);
        assertThat(List.of(table.name(2), table.text(0, 2))).containsOnly(name);
    }
}
