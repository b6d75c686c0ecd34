package org.schumannlab.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Dash;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Marker;
import org.schumannlab.figure.spec.Markup;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.figure.spec.Symbol;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.Headless;
import org.testfx.api.FxToolkit;

class LegibilityTest {
    private static final double[] ENDS = {0, 1};
    private static final Figure SQUARE = Figure.of(
            "square",
            "",
            AxisSpec.linear("x").withRange(0, 1),
            AxisSpec.linear("y").withRange(0, 1));
    private static final ChartStyle STYLE = new ChartStyle(Palette.LIGHT, 1, true);

    @BeforeAll
    static void startToolkit() throws TimeoutException {
        FxToolkit.registerPrimaryStage();
    }

    private static Series line(String name, Ink ink) {
        return Series.of(name, ENDS, ENDS, SeriesStyle.line(ink));
    }

    private static BufferedImage render(Figure figure) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(
                FigureExport.png(List.of(figure), ExportOptions.DEFAULT.withDpi(100), Map.of())));
    }

    @Test
    void inBlackAndWhiteACurveHasOnePatternWhateverStandsBesideIt() {
        List<Figure> grey = Monochrome.of(List.of(
                SQUARE.with(line("a", Ink.GREEN), line("b", Ink.BLUE)),
                SQUARE.with(line("b", Ink.BLUE)),
                SQUARE.with(line("a", Ink.GREEN)).with(Marker.atY(0.5))));
        assertThat(grey.stream()
                        .flatMap(figure -> figure.series().stream())
                        .map(series -> series.style().dash()))
                .containsExactly(Dash.LONG_SHORT, Dash.SOLID, Dash.SOLID, Dash.LONG_SHORT);
        assertThat(grey.get(2).markers().get(0).dash()).isEqualTo(Dash.SPARSE_DOTS);
    }

    @Test
    void aMarkersLabelAvoidsACurve() throws IOException {
        Figure bare = SQUARE.with(Series.of("", new double[] {0.95, 0.95}, ENDS, SeriesStyle.line(Ink.BLUE)));
        BufferedImage without = render(bare.with(Marker.atY(0.5)));
        BufferedImage with = render(bare.with(Marker.atY(0.5).withLabel("h_{m} = 97.7 km")));
        int[] changedColumns = IntStream.range(0, with.getWidth())
                .filter(x ->
                        IntStream.range(0, with.getHeight()).anyMatch(y -> with.getRGB(x, y) != without.getRGB(x, y)))
                .toArray();
        assertThat(changedColumns).isNotEmpty();
        assertThat(Arrays.stream(changedColumns).max().orElseThrow()).isLessThan(with.getWidth() / 2);
    }

    @Test
    void aWordWiderThanTheChartIsBrokenOutsideItsMarkup() {
        String name = "conductivity_2019_nighttime_σ_{max}_midlatitude_10^{−12}_corrected";
        List<String> lines = Headless.call(() -> STYLE.small().fit(name, 100));
        assertThat(String.join("", lines)).isEqualTo(name);
        assertThat(Headless.call(() -> STYLE.small().widest(lines))).isLessThanOrEqualTo(100);
        assertThat(lines).noneMatch(text -> Markup.plain(text).matches(".*[{}].*"));
    }

    @Test
    void twoLinesOfOneNameBothHaveAKey() {
        String name = "A name so long that two need two rows";
        Figure one = SQUARE.with(line(name, Ink.BLUE));
        ToDoubleFunction<Figure> height =
                figure -> Headless.call(() -> new TitleAndLegend(figure, STYLE, 300, 500).height());
        assertThat(height.applyAsDouble(one.with(line(name, Ink.BLUE)))).isEqualTo(height.applyAsDouble(one));
        assertThat(height.applyAsDouble(one.with(line(name, Ink.GREEN)))).isGreaterThan(height.applyAsDouble(one));
    }

    @Test
    void aLegendWithoutRoomKeepsItsCurves() {
        SeriesStyle dots = SeriesStyle.points(Ink.MUTED, Symbol.CIRCLE);
        Figure figure = SQUARE.with(
                Series.of("The first points, with a long name", ENDS, ENDS, dots),
                Series.of("The other points, with a long name", ENDS, ENDS, dots),
                line("A curve that has a long name", Ink.BLUE));
        TitleAndLegend header = Headless.call(
                () -> new TitleAndLegend(figure, STYLE, 300, 2.5 * STYLE.small().lineHeight()));
        assertThat(header.entryAt(5, 5).map(Series::name)).contains("A curve that has a long name");
    }

    @Test
    void aMarkersLabelTakesTwoLinesWhereOneWouldCrossACurve() throws IOException {
        Figure bare = SQUARE.with(Series.of("", new double[] {0.5, 0.5}, ENDS, SeriesStyle.line(Ink.BLUE)));
        BufferedImage without = render(bare.with(Marker.atY(0.5)));
        BufferedImage with = render(bare.with(Marker.atY(0.5)
                .withLabel("h_{m} = 97.7 km, on the day side of the cavity, where it is read as isotropic")));

        int[] changedColumns = IntStream.range(0, with.getWidth())
                .filter(x ->
                        IntStream.range(0, with.getHeight()).anyMatch(y -> with.getRGB(x, y) != without.getRGB(x, y)))
                .toArray();
        assertThat(changedColumns).isNotEmpty();
        assertThat(changedColumns[0]).isGreaterThan(with.getWidth() / 2);
    }
}
