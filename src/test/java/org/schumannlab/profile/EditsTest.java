package org.schumannlab.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.schumannlab.Reference.knots;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.schumannlab.Reference;

class EditsTest {
    private static final Profile LINE = knots(0, -14, 50, -9, 100, -4);

    @Test
    void aKnotStopsAtItsNeighbourAndAtTheLimits() {
        Profile moved = Edits.moveKnot(LINE, 1, 150, 99);
        assertThat(moved.knot(1)).isEqualTo(new Knot(99.999, 8));
    }

    @Test
    void aBumpHasItsWidthEvenOnASparseProfileAndNoEffectOutsideIt() {
        Profile bumped = Edits.bump(LINE, 30, 12, 1);
        assertThat(bumped.lgSigmaAt(30) - LINE.lgSigmaAt(30)).isCloseTo(1, within(1e-12));
        assertThat(bumped.lgSigmaAt(36) - LINE.lgSigmaAt(36)).isCloseTo(0.5, within(1e-12));
        assertThat(bumped.lgSigmaAt(43)).isCloseTo(LINE.lgSigmaAt(43), within(1e-12));
        assertThat(Edits.bump(LINE, 100, 12, 1).lgSigmaAt(500)).isEqualTo(-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-8, 6})
    void aShiftMovesTheUpperPartRigidlyAndLeavesTheGroundAlone(double km) {
        Profile profile = Reference.profile("earth-mean");
        Profile shifted = Edits.shiftAbove(profile, 60.5, km);
        for (double z = 60.5; z < 110; z += 0.7) {
            assertThat(shifted.lgSigmaAt(z + km)).isCloseTo(profile.lgSigmaAt(z), within(1e-9));
        }
        assertThat(shifted.knots().subList(0, 39)).isEqualTo(profile.knots().subList(0, 39));
    }

    @Test
    void simplifyingKeepsTheCorners() {
        Profile knee = Reference.profile("knee");
        Profile dense = Edits.addKnot(Edits.addKnot(knee, 20, knee.lgSigmaAt(20)), 100, knee.lgSigmaAt(100));
        assertThat(Edits.simplify(dense, 4)).isEqualTo(knee);
        assertThat(Edits.simplify(dense, 50)).isEqualTo(dense);
        assertThat(Edits.largestDifference(dense, Edits.simplify(dense, 2))).isCloseTo(2.199, within(1e-3));
    }

    @Test
    void theTopIsContinuedAlongItsSlope() {
        assertThat(Edits.extendTop(LINE).lgSigmaAt(130)).isCloseTo(-1, within(1e-12));
    }

    @Test
    void twoKnotsMustRemain() {
        assertThatThrownBy(() -> Edits.removeKnots(LINE, Set.of(0, 1))).hasMessageContaining("two knots");
    }

    @Test
    void theEndKnotsStopAtTheGroundAndAtTheGreatestAltitude() {
        assertThat(Edits.moveKnot(knots(20, -12, 50, -9), 0, -5, -13).knot(0)).isEqualTo(new Knot(0, -13));
        assertThat(Edits.moveKnot(LINE, 2, 3000, 0).top()).isEqualTo(new Knot(2000, 0));
    }

    @Test
    void anEditOfNoSizeAddsNoKnots() {
        assertThat(Edits.bump(LINE, 30, 12, 0)).isEqualTo(LINE);
        assertThat(Edits.shiftAbove(LINE, 30, 0)).isEqualTo(LINE);
    }

    @Test
    void aProfileWithNoRoomForAKnotIsExtendedByMovingItsLast() {
        Profile full = new Profile(IntStream.rangeClosed(1, 10_000)
                .mapToObj(i -> new Knot(i / 100.0, LINE.lgSigmaAt(i / 100.0)))
                .toList());
        Profile extended = Edits.extendTop(full);
        assertThat(extended.size()).isEqualTo(10_000);
        assertThat(extended.lgSigmaAt(130)).isCloseTo(-1, within(1e-9));
    }

    @Test
    void columnsThatMakeNoProfileAreRefused() {
        assertThatThrownBy(() -> Profile.of(new double[] {50, 40}, new double[] {-9, -10}))
                .hasMessageContaining("40 km follows 50 km");
        assertThatThrownBy(() -> Profile.of(new double[] {40, 50, 60}, new double[] {-10, -9}))
                .hasMessageContaining("for each altitude");
    }
}
