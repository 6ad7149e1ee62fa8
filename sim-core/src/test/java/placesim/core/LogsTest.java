package placesim.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;

class LogsTest {
    @Property(seed = "1")
    void aLogarithmIsWithinOneUnitOfTheLastPlace(
            @ForAll @DoubleRange(min = -0.2, max = 0.2) @Scale(15) double change,
            @ForAll @IntRange(max = 8) int smaller) {
        double value = 1 + Math.scalb(change, -4 * smaller);
        double exact = StrictMath.log(value);
        assertThat(Logs.log(value)).isCloseTo(exact, within(Math.ulp(exact)));
    }

    @Property(seed = "2")
    void aPowerIsWithinAFewUnitsOfTheLastPlace(
            @ForAll @DoubleRange(min = 0.8, max = 1.2) @Scale(15) double base,
            @ForAll @DoubleRange(min = -20, max = 20) double exponent) {
        double exact = StrictMath.pow(base, exponent);
        assertThat(Logs.power(base, exponent)).isCloseTo(exact, within(4 * Math.ulp(exact)));
    }

    @Test
    void whatHasNoLogarithmStaysWithout() {
        assertThat(Logs.log(1)).isZero();
        assertThat(Logs.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Logs.log(-1)).isNaN();
        assertThat(Logs.log(Double.NaN)).isNaN();
        assertThat(Logs.power(Double.NaN, 2)).isNaN();
    }
}
