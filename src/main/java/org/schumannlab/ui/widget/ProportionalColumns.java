package org.schumannlab.ui.widget;

import javafx.scene.control.ConstrainedColumnResizeBase;
import javafx.scene.control.ResizeFeaturesBase;
import javafx.scene.control.TableColumnBase;
import javafx.util.Callback;

/**
 * Shares a table's width among its columns in proportion to their preferred widths. JavaFX's own policies add each change
 * to the present widths, so the columns drift when the window shrinks and grows.
 */
@SuppressWarnings("rawtypes") // TableView declares its policy with a raw type.
final class ProportionalColumns extends ConstrainedColumnResizeBase implements Callback<TableView.ResizeFeatures, Boolean> {
    @Override
    public Boolean call(TableView.ResizeFeatures request) {
        if (request.getColumn() != null) {
            return TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS.call(request);
        }
        TableView<?> table = request.getTable();
        share(request, table.getVisibleLeafColumns());
        return true;
    }

    private static void share(ResizeFeaturesBase<?> request, List<? extends TableColumnBase<?, ?>> columns) {
        double room = Math.floor(request.getContentWidth());
        double wanted = columns.stream().mapToDouble(TableColumnBase::getPrefWidth).sum();
        for (TableColumnBase<?, ?> column : columns) {
            double width = Math.round(room * column.getPrefWidth() / wanted);
            request.setColumnWidth(column, width);
            room -= width;
            wanted -= column.getPrefWidth();
        }
    }
}
