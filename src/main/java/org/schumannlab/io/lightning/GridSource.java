package org.schumannlab.io.lightning;

import java.util.List;
import java.util.function.Consumer;

/**
 * The numbers of a grid as one format of file holds them, before their meaning is settled.
 *
 * @param latitudesDeg the cells' centres, in any order and perhaps repeated
 * @param layerCount how many layers, such as months, are visited. The map is their mean
 * @param cells shows every value to a visitor, as often as it is called
 */
@SuppressWarnings("ArrayRecordComponent") // The readers of one grid share its arrays.
record GridSource(double[] latitudesDeg, double[] longitudesDeg, Label label, int layerCount, Consumer<Visitor> cells) {
    /** Takes one value, which is NaN if the file says that it is missing. */
    interface Visitor {
        void cell(double latitudeDeg, double longitudeDeg, double value);
    }

    /**
     * What a file says about its values. Each part may be empty.
     *
     * @param name the name of the column or variable
     * @param unit a unit that is stated apart from the name
     * @param remarks titles and comments
     */
    record Label(String name, String unit, List<String> remarks) {}

    void visit(Visitor visitor) {
        cells.accept(visitor);
    }
}
