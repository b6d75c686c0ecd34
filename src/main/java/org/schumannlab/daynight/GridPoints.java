package org.schumannlab.daynight;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.schumannlab.Progress;
import org.schumannlab.noise.FlashMap;
import org.schumannlab.noise.LocalFrame;
import org.schumannlab.noise.Place;

/**
 * Adds a {@link FlashMap} to a mesh as points. Each cell takes a 2 × 2 Gauss rule, after it has been quartered until the
 * power is smooth on it. The pieces are far smaller where the cap's rim or an edge of the transition crosses them. The
 * error is below 1e-4 of the map's power.
 */
final class GridPoints {
    private static final double GAUSS = 0.5 / Math.sqrt(3);

    /** Limits on a piece's side: as shares of 1/|ν|, of its distance from the station, and of the transition's width. */
    private static final double PER_DEGREE = 0.3;

    private static final double PER_DISTANCE = 0.2;
    private static final double PER_WIDTH = 0.1;

    /**
     * Two more limits on a piece's side: on the cap's rim, as a share of the cap's radius, and on a sharp terminator,
     * in radians.
     */
    private static final double AT_RIM = 0.01;

    private static final double AT_TERMINATOR = 1e-3;

    private final MeshWeights weights;
    private final SunFrame frame;
    private final double capAngle;
    private final double longest;
    private final double middle;
    private final double width;

    GridPoints(MeshWeights weights, SunFrame frame, double capAngle) {
        this.weights = weights;
        this.frame = frame;
        this.capAngle = capAngle;
        SphereMesh.Scale scale = weights.mesh.scale;
        longest = PER_DEGREE / (scale.degree() + 2);
        middle = Math.toRadians(scale.terminator().angleDeg());
        width = Math.toRadians(scale.terminator().widthDeg());
    }

    void add(FlashMap map, double intensity, Progress progress) {
        double step = Math.toRadians(map.longitudes().stepDeg());
        for (int row = 0; row < map.latitudes().count(); row++) {
            progress.checkCancelled();
            double south = Math.toRadians(Place.LATITUDE.clamp(map.latitudes().edgeDeg(row)));
            double north = Math.toRadians(Place.LATITUDE.clamp(map.latitudes().edgeDeg(row + 1)));
            for (int column = 0; column < map.longitudes().count(); column++) {
                double density = map.density(row, column) / map.total() * intensity;
                if (density > 0) {
                    double west = Math.toRadians(map.longitudes().edgeDeg(column));
                    add((south + north) / 2, west + step / 2, north - south, step, density);
                }
            }
        }
    }

    /** Adds one piece. Its centre and its sides are in radians of latitude and longitude. */
    private void add(double latitude, double longitude, double height, double length, double density) {
        Vector3D centre = see(latitude, longitude);
        double theta = LocalFrame.angle(centre);
        double side = Math.max(height, length);
        double reach = 0.75 * side;
        if (theta + reach < capAngle) {
            return;
        }
        SunFrame.Spot spot = frame.spot(centre);
        boolean atRim = theta - reach < capAngle;
        boolean atTransition = Math.abs(spot.chi() - middle) < width / 2 + reach;
        double limit = Math.min(longest, atRim ? AT_RIM * capAngle : PER_DISTANCE * theta);
        if (atTransition) {
            double finest = Math.min(AT_TERMINATOR, AT_RIM * Math.max(theta, capAngle));
            limit = Math.min(limit, width == 0 ? finest : Math.max(PER_WIDTH * width, finest / 8));
        }
        if (side > limit) {
            int down = height > side / 2 ? 2 : 1;
            int along = length > side / 2 ? 2 : 1;
            for (int i = 0; i < down; i++) {
                for (int j = 0; j < along; j++) {
                    add(
                            latitude + height * ((i + 0.5) / down - 0.5),
                            longitude + length * ((j + 0.5) / along - 0.5),
                            height / down,
                            length / along,
                            density);
                }
            }
        } else if (atRim || (atTransition && width == 0)) {
            addCut(latitude, longitude, height, length, density);
        } else {
            for (int i = -1; i <= 1; i += 2) {
                double at = latitude + i * GAUSS * height;
                double share = density * height * length * Math.cos(at) / 4;
                weights.addPoint(frame.spot(see(at, longitude - GAUSS * length)), share);
                weights.addPoint(frame.spot(see(at, longitude + GAUSS * length)), share);
            }
        }
    }

    /** A small piece counts by its share outside the cap, and by its shares on the two sides of a sharp terminator. */
    private void addCut(double latitude, double longitude, double height, double length, double density) {
        Vector3D centre = see(latitude, longitude);
        Vector3D north = see(latitude + height / 2, longitude);
        Vector3D east = see(latitude, longitude + length / 2);
        double theta = LocalFrame.angle(centre);
        double intensity = density
                * height
                * length
                * Math.cos(latitude)
                * positiveShare(theta - capAngle, LocalFrame.angle(north) - theta, LocalFrame.angle(east) - theta);
        if (intensity <= 0) {
            return;
        }
        SunFrame.Spot spot = frame.spot(centre);
        double night = positiveShare(
                spot.chi() - middle,
                frame.spot(north).chi() - spot.chi(),
                frame.spot(east).chi() - spot.chi());
        if (width > 0) {
            weights.addPoint(spot, intensity);
            return;
        }
        weights.addPoint(new SunFrame.Spot(Math.min(spot.chi(), middle), spot.phi()), intensity * (1 - night));
        weights.addPoint(
                new SunFrame.Spot(Math.max(spot.chi(), middle + 2 * SunFrame.ON_TERMINATOR), spot.phi()),
                intensity * night);
    }

    /** The share of the square |x|, |y| ≤ 1 on which value + ax + by is positive. */
    private static double positiveShare(double value, double a, double b) {
        double large = Math.max(Math.abs(a), Math.abs(b));
        double small = Math.min(Math.abs(a), Math.abs(b));
        double corner = large + small - Math.abs(value);
        double lesser = corner <= 0
                ? 0
                : corner < 2 * small ? corner * corner / (8 * large * small) : (corner - small) / (2 * large);
        return value > 0 ? 1 - lesser : lesser;
    }

    private Vector3D see(double latitude, double longitude) {
        return frame.station.see(new Vector3D(longitude, latitude));
    }
}
