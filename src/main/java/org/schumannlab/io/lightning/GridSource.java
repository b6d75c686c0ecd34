package org.schumannlab.io.lightning;

import java.util.List;

/** The numbers of a grid as one format of file holds them, before their meaning is settled. */
interface GridSource {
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

    /** The cells' centres, in any order and perhaps repeated. */
    double[] latitudesDeg();

    double[] longitudesDeg();

    Label label();

    /** How many layers, such as months, are visited. The map is their mean. */
    default int layerCount() {
        return 1;
    }

    /** Shows every value to the visitor. It may be called more than once. */
    void visit(Visitor visitor);
}
