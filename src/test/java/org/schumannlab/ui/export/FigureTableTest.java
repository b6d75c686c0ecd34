package org.schumannlab.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.schumannlab.BadInputException;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.spec.AxisSpec;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.HeatMap;
import org.schumannlab.figure.spec.Ink;
import org.schumannlab.figure.spec.Range;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.figure.spec.SeriesStyle;
import org.schumannlab.io.Samples;
import org.schumannlab.noise.Sources;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;

class FigureTableTest {
    private static final Figure EMPTY =
            Figure.of("f", "", AxisSpec.linear("f", "Hz"), AxisSpec.linear("E_{r}", "V m^{−1}"));

    private static double[] of(double... values) {
        return values;
    }

    private static Series series(String name, double[] x, double[] y) {
        return Series.of(name, x, y, SeriesStyle.line(Ink.BLUE));
    }

    @Test
    void seriesShareTheirXAndBandsGetTwoColumns() {
        Figure figure = EMPTY.with(
                series("A", of(1, 2), of(0.1, Double.NaN)),
                series("B", of(1, 2), of(3, 4)).withBand(of(2, 3), of(5, 1e-13)));
        assertThat(FigureTable.csv(figure).lines())
                .containsExactly(
                        "f (Hz),A: Er (V m⁻¹),B: Er (V m⁻¹),\"B, low: Er (V m⁻¹)\",\"B, high: Er (V m⁻¹)\"",
                        "1,0.1,3,2,5",
                        "2,,4,3,1e-13");
    }

    @Test
    void curvesAgainstAltitudeShareTheirY() {
        Figure figure = EMPTY.with(series("A", of(1, 2), of(7, 8)), series("B", of(3, 4), of(7, 8)));
        assertThat(FigureTable.csv(figure).lines()).containsExactly("Er (V m⁻¹),A: f (Hz),B: f (Hz)", "7,1,3", "8,2,4");
    }

    @Test
    void seriesOnDifferentGridsKeepTheirOwnColumnsUnderDistinctNames() {
        Figure figure = EMPTY.withY(AxisSpec.linear(""))
                .with(series("", of(1), of(2)), series("", of(3, 5), of(4, 6)), series("Series 1", of(7), of(8)));
        assertThat(FigureTable.csv(figure).lines())
                .containsExactly(
                        "Series 1: f (Hz),Series 1: y,Series 2: f (Hz),Series 2: y,Series 1 [2]: f (Hz),Series 1 [2]: y",
                        "1,2,3,4,7,8",
                        ",,5,6,,");
    }

    @Test
    void aHeatMapGivesCellCentresAndLandIsLeftOut() {
        Figure figure = EMPTY.withHeatMap(HeatMap.of(
                        AxisSpec.log("Rate"), new Range(0, 6), new Range(10, 30), new double[][] {{1, 2, 3}, {4, 5, 6}
                        }))
                .with(Series.of("", of(0, 1, 1), of(0, 0, 1), SeriesStyle.line(Ink.LAND))
                        .asPolygon());
        assertThat(FigureTable.csv(figure).lines())
                .containsExactly("f (Hz),Er (V m⁻¹),Rate", "1,15,1", "3,15,2", "5,15,3", "1,25,4", "3,25,5", "5,25,6");
    }

    @Test
    void aNameStaysTextInOneCellOfTheClipboard() {
        assertThat(FigureTable.tabbed(EMPTY.with(series("=SUM(1,\"2\")", of(1), of(2.5))))
                        .lines())
                .containsExactly("f (Hz)\t\"'=SUM(1,\"\"2\"\"): Er (V m⁻¹)\"", "1\t2.5");
    }

    @Test
    void anEmptyChartSaysWhy() {
        assertThatThrownBy(() -> FigureTable.csv(EMPTY.withNote("The series gives E alone.")))
                .isInstanceOf(BadInputException.class)
                .hasMessage("This chart has no numbers. The series gives E alone.");
    }

    @Test
    void aMapHasNoUnnamedLinesAndNoLongitudeBeyondTheDateLine() {
        Study study = Study.of(Samples.load("earth-day"))
                .withSources(Sources.NONE.withRegions(Sources.TROPICAL_EXAMPLE))
                .asDayNight(Samples.load("earth-day"), Samples.load("earth-night"))
                .withDayNight(old -> old.withTime(Instant.parse("2025-06-21T15:00:00Z")));
        for (FigureId id : List.of(FigureId.MAP, FigureId.STROKE_MAP)) {
            List<String> lines = FigureTable.tabbed(id.build(study, new Analyses(), Progress.NONE))
                    .lines()
                    .toList();
            assertThat(lines.get(0)).doesNotContain("Series");
            int column = List.of(lines.get(0).split("\t", -1)).indexOf("Terminator: Longitude (°)");
            DoubleSummaryStatistics longitudes = lines.stream()
                    .skip(1)
                    .map(line -> line.split("\t", -1)[column])
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .summaryStatistics();
            assertThat(List.of(longitudes.getMin(), longitudes.getMax())).containsExactly(-180.0, 180.0);
        }
    }
}
