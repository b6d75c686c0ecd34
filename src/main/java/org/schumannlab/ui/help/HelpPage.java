package org.schumannlab.ui.help;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.ui.widget.Controls;

/**
 * Lays out a text from the resources. The text is a little of Markdown: {@code #} starts a page and {@code ##} a section,
 * {@code >} is a formula, {@code |} is a row of a table, and blank lines part all of these and the paragraphs. Subscripts
 * and superscripts are those of {@link Markup}.
 */
record HelpPage(String title, String text) {
    /** The pages of a resource, named from this package. */
    static List<HelpPage> of(String resource) {
        return Pattern.compile("(?m)^# ")
                .splitAsStream(read(resource))
                .filter(page -> !page.isBlank())
                .map(page -> page.split("\n", 2))
                .map(parts -> new HelpPage(parts[0], parts[1].strip()))
                .toList();
    }

    static String read(String resource) {
        try (InputStream in = requireNonNull(HelpPage.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The page with a placeholder filled in. */
    HelpPage with(String placeholder, String value) {
        return new HelpPage(title, text.replace(placeholder, value));
    }

    VBox layOut() {
        VBox page = new VBox();
        page.getStyleClass().add("page");
        Pattern.compile("\n\\s*\n")
                .splitAsStream(text.replace("`", ""))
                .map(HelpPage::block)
                .forEach(page.getChildren()::add);
        return page;
    }

    private static Node block(String block) {
        if (block.startsWith("## ")) {
            return Controls.label(block.substring(3), "heading");
        }
        if (block.startsWith(">")) {
            return flow(block.replaceAll("(?m)^> ?", ""), "formula");
        }
        return block.startsWith("|")
                ? table(block)
                : flow(block.replace('\n', ' ').replace(" = ", "\u00a0=\u00a0"), "paragraph");
    }

    /** Lays out a table, whose first row is the head. */
    private static GridPane table(String block) {
        List<List<String>> rows = block.lines()
                .filter(line -> !line.startsWith("|-"))
                .map(line -> Pattern.compile("\\|")
                        .splitAsStream(line.substring(1))
                        .map(String::strip)
                        .toList())
                .toList();
        GridPane table = new GridPane();
        int columns = rows.get(0).size();
        for (int i = 0; i < columns; i++) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(columns != 2 ? 100.0 / columns : i == 0 ? 34 : 66);
            table.getColumnConstraints().add(column);
        }
        for (int row = 0; row < rows.size(); row++) {
            for (String cell : rows.get(row)) {
                table.addRow(row, flow(cell, "entry", row == 0 ? "head" : row % 2 == 1 ? "odd" : "even"));
            }
        }
        return table;
    }

    private static TextFlow flow(String markup, String... styleClasses) {
        TextFlow flow = new TextFlow();
        flow.getStyleClass().addAll(styleClasses);
        flow.setAccessibleText(Markup.plain(markup));
        for (Markup.Run run : Markup.parse(markup)) {
            Text text = new Text(run.text());
            text.getStyleClass().addAll("words", run.level().name().toLowerCase(Locale.ROOT));
            flow.getChildren().add(text);
        }
        return flow;
    }
}
