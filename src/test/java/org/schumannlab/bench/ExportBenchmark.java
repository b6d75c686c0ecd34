package org.schumannlab.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.schumannlab.Progress;
import org.schumannlab.figure.FigureId;
import org.schumannlab.figure.Provenance;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.PageDefaults;
import org.schumannlab.figure.spec.Figure;
import org.schumannlab.figure.surface.FigureExport;
import org.schumannlab.figure.surface.FigureFormat;
import org.schumannlab.io.Samples;
import org.schumannlab.study.Analyses;
import org.schumannlab.study.Study;

/** The default sheet of the paper's five figures, from results already computed to the bytes of a file. */
@State(Scope.Benchmark)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ExportBenchmark {
    private final Study study = Study.of(Samples.load("earth-mean"));
    private final Analyses analyses = new Analyses();
    private final List<Figure> figures = FigureId.PAPER.stream()
            .map(id -> id.build(study, analyses, Progress.NONE))
            .toList();
    private final ExportOptions options = PageDefaults.fit(
            ExportOptions.DEFAULT.withColumns(PageDefaults.columns(ExportOptions.DEFAULT.widthMm(), figures.size())),
            figures.size());

    @Benchmark
    public byte[] sheetPng() {
        return sheet(FigureFormat.PNG);
    }

    @Benchmark
    public byte[] sheetPdf() {
        return sheet(FigureFormat.PDF);
    }

    @Benchmark
    public byte[] sheetSvg() {
        return sheet(FigureFormat.SVG);
    }

    private byte[] sheet(FigureFormat format) {
        return FigureExport.bytes(
                format, figures, options, Provenance.of(study, figures, options, format), Progress.NONE);
    }
}
