package org.schumannlab.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.schumannlab.io.table.TextFile;

class JsonRecordTest {
    private record Lamp(String name, boolean lit) {}

    private static final JsonRecord<Lamp> LAMP = JsonRecord.of(Lamp.class)
            .field("name", Lamp::name, JsonCodec.TEXT)
            .optional("lit", Lamp::lit, JsonCodec.FLAG, false)
            .build();

    private static Lamp read(String text) {
        return LAMP.read(JsonField.root(TextFile.of(text)));
    }

    @Test
    void aStandardValueIsLeftOutAndReadsBack() {
        String text = Json.write(LAMP.write(new Lamp("red", false)));
        assertThat(text).isEqualTo("{\n  \"name\": \"red\"\n}\n");
        assertThat(read(text)).isEqualTo(new Lamp("red", false));
        assertThat(read(Json.write(LAMP.write(new Lamp("red", true))))).isEqualTo(new Lamp("red", true));
    }

    @Test
    void aMisspeltFieldIsNamedBeforeTheOneThatIsMissing() {
        assertThatThrownBy(() -> read("{\"nane\": \"red\"}")).hasMessageContainingAll("nane", "name, lit");
    }

    @Test
    void aComponentWithoutItsFieldFailsAtOnce() {
        assertThatThrownBy(() -> JsonRecord.of(Lamp.class)
                        .field("name", Lamp::name, JsonCodec.TEXT)
                        .build())
                .hasMessage("Lamp has 2 components, but its JSON declares 1.");
    }
}
