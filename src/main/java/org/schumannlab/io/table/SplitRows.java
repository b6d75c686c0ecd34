package org.schumannlab.io.table;

import java.lang.ref.SoftReference;
import java.util.AbstractList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * Keeps a table's rows as they were split into cells. A narrow table keeps only the latest. A wide one keeps all while the
 * memory lasts, or reading it column by column would take a time that grows with the square of its width.
 */
final class SplitRows {
    private static final int LEAST_WIDE = 16;

    private record Row(int index, List<String> cells) {}

    /** A row in one string, which takes a quarter of the memory of a string for each cell. */
    private static final class Packed extends AbstractList<String> {
        private final String text;
        private final int[] starts;

        Packed(List<String> cells) {
            text = String.join("", cells);
            starts = new int[cells.size() + 1];
            for (int i = 0; i < cells.size(); i++) {
                starts[i + 1] = starts[i] + cells.get(i).length();
            }
        }

        @Override
        public String get(int index) {
            return text.substring(starts[index], starts[index + 1]);
        }

        @Override
        public int size() {
            return starts.length - 1;
        }
    }

    private final IntFunction<List<String>> split;
    private final AtomicReferenceArray<SoftReference<Packed>> kept;
    private volatile Row latest = new Row(-1, List.of());

    SplitRows(int count, int width, IntFunction<List<String>> split) {
        this.split = split;
        kept = new AtomicReferenceArray<>(width < LEAST_WIDE ? 0 : count);
    }

    List<String> get(int index) {
        Row row = latest;
        if (row.index() != index) {
            row = new Row(index, kept.length() == 0 ? split.apply(index) : packed(index));
            latest = row;
        }
        return row.cells();
    }

    private Packed packed(int index) {
        SoftReference<Packed> reference = kept.get(index);
        Packed cells = reference == null ? null : reference.get();
        if (cells == null) {
            cells = new Packed(split.apply(index));
            kept.set(index, new SoftReference<>(cells));
        }
        return cells;
    }
}
