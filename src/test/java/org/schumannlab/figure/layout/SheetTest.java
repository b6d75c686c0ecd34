package org.schumannlab.figure.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.drawing.Box;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.spec.Series;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;

class SheetTest {
    private static final Study STUDY = Study.of(Samples.load("earth-mean")).pin(Samples.load("earth-night"));
    private static final Analyses ANALYSES = new Analyses();

    private static List<Figure> figures(FigureId... ids) {
        return Stream.of(ids)
                .map(id -> id.build(STUDY, ANALYSES, Progress.NONE))
                .toList();
    }

    private static ExportOptions usual(double widthMm, int figures) {
        return PageDefaults.fit(
                ExportOptions.DEFAULT.withWidthMm(widthMm).withColumns(PageDefaults.columns(widthMm, figures)),
                figures);
    }

    private static List<Box> plots(double widthMm, FigureId... ids) {
        return Sheet.checked(figures(ids), usual(widthMm, ids.length)).panels.stream()
                .map(panel -> panel.plot)
                .toList();
    }

    private static void assertOneColumn(Box one, Box other) {
        assertThat(one.left()).isCloseTo(other.left(), within(1.0));
        assertThat(one.right()).isCloseTo(other.right(), within(1.0));
    }

    private static List<String> names(Figure figure) {
        return figure.series().stream()
                .map(Series::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"85", "180"})
    void aMapFillsItsColumnAndKeepsItsShape(double widthMm) {
        List<Box> plots = plots(widthMm, FigureId.MAP, FigureId.SPECTRUM_E, FigureId.NU);
        assertOneColumn(plots.get(0), plots.get(1));
        assertOneColumn(plots.get(0), plots.get(2));
        assertThat(plots.get(0).width()).isCloseTo(2 * plots.get(0).height(), within(2.0));
        assertThat(plots.get(1).height()).isCloseTo(plots.get(2).height(), within(1.0));
    }

    @Test
    void aMapAndAColourMapAlignInTheirRowAndColumn() {
        List<Box> plots = plots(180, FigureId.MAP, FigureId.SPECTRUM_E, FigureId.NU, FigureId.DISTANCE_E);
        assertOneColumn(plots.get(0), plots.get(2));
        assertOneColumn(plots.get(1), plots.get(3));
        assertThat(plots.get(0).top()).isCloseTo(plots.get(1).top(), within(1.0));
        assertThat(plots.get(0).bottom()).isCloseTo(plots.get(1).bottom(), within(1.0));
    }

    @Test
    void eachLegendStandsInItsOwnPanel() {
        List<Figure> figures = figures(FigureId.PAPER.toArray(FigureId[]::new));
        List<Panel> panels = Sheet.checked(figures, usual(85, figures.size()).withBlackAndWhite(true)).panels;
        assertThat(panels.get(0).frame.top()).isZero();
        for (int i = 0; i < figures.size(); i++) {
            assertThat(names(panels.get(i).figure)).isNotEmpty().isEqualTo(names(figures.get(i)));
        }
    }

    @ParameterizedTest
    @CsvSource({"85, 5", "180, 18"})
    void aDefaultSheetFitsThePageAndALargerOneIsFlagged(double widthMm, int most) {
        Figure figure = figures(FigureId.NU_ERROR).get(0);
        for (int count = 1; count <= most; count++) {
            ExportOptions options = usual(widthMm, count);
            assertThat(options.heightMm(count)).isLessThan(240.001);
            assertThat(PageDefaults.warning(options, count)).isEmpty();
            Sheet sheet = Sheet.checked(Collections.nCopies(count, figure), options);
            assertThat(sheet.panels.get(count - 1).frame.bottom()).isCloseTo(sheet.height, within(1.0));
        }
        assertThat(PageDefaults.warning(usual(widthMm, most + 1), most + 1).orElseThrow())
                .contains("240 mm");
    }
}
