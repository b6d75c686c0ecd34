package org.schumannlab.figure.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.schumannlab.ChildJvm;
import org.schumannlab.figure.layout.ExportOptions;
import org.schumannlab.figure.layout.SampleFigures;

@Tag("slow")
class HeadlessTest {
    /** Exports in a process of its own, which must end by itself. */
    static final class Export {
        private Export() {}

        public static void main(String[] arguments) throws IOException {
            ExportOptions options =
                    ExportOptions.DEFAULT.withDpi(1200).withColumns(2).withAspect(0.8);
            Files.write(Path.of(arguments[0]), FigureExport.png(SampleFigures.all(), options, Map.of()));
        }
    }

    @Test
    void exportsTwoColumnsAt1200DpiSilentlyInASmallHeapWithNoDisplay(@TempDir Path folder) throws Exception {
        Path png = folder.resolve("sheet.png");
        Path console = folder.resolve("console.txt");
        int exit = ChildJvm.run(
                List.of("-Xmx256m", "-Dsun.misc.unsafe.memory.access=allow", Export.class.getName(), png.toString()),
                Map.of(),
                console);
        assertThat(console).isEmptyFile();
        assertThat(exit).isZero();
        try (ImageInputStream in = ImageIO.createImageInputStream(png.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getWidth(0)).isEqualTo(8504);
        }
    }
}
