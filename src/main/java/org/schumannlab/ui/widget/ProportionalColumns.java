package org.schumannlab.ui.widget;

import java.util.List;
import javafx.scene.control.ConstrainedColumnResizeBase;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableColumnBase;
import javafx.scene.control.TableView;
import javafx.util.Callback;

/**
 * Shares a table's width among its columns in proportion to their preferred widths. JavaFX's own policies add each change
 * to the present widths, so the columns drift when the window shrinks and grows.
 */
@SuppressWarnings("rawtypes") // TableView declares its policy with a raw type.
final class ProportionalColumns extends ConstrainedColumnResizeBase
        implements Callback<TableView.ResizeFeatures, Boolean> {
    @Override
    public Boolean call(TableView.ResizeFeatures request) {
        if (request.getColumn() != null) {
            return TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS.call(request);
        }
        share((TableView.ResizeFeatures<?>) request);
        return true;
    }

    private static <S> void share(TableView.ResizeFeatures<S> request) {
        List<TableColumn<S, ?>> columns = request.getTable().getVisibleLeafColumns();
        double room = Math.floor(request.getContentWidth());
        double wanted =
                columns.stream().mapToDouble(TableColumnBase::getPrefWidth).sum();
        for (TableColumn<S, ?> column : columns) {
            double width = Math.round(room * column.getPrefWidth() / wanted);
            request.setColumnWidth(column, width);
            room -= width;
            wanted -= column.getPrefWidth();
        }
    }
}
