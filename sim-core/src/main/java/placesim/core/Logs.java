package placesim.core;

/**
 * Logarithms and powers of the indices that the models are written in. Most lie near 1, where a short series is as exact as
 * {@link StrictMath} and several times as quick. Like it, they give the same bits on every machine.
 */
public final class Logs {
    /** Within this distance of 1, the first term that the series leaves out is under 1e-19 of the sum. */
    private static final double NEAR_ONE = 1.0 / 16;

    private Logs() {}

    /** With f = x − 1 and s = f / (2 + f), ln x = 2 (s + s³/3 + s⁵/5 + ...), in which 2 s = f − s f. */
    public static double log(double value) {
        double f = value - 1;
        if (f == 0) {
            return 0;
        }
        if (!(Math.abs(f) < NEAR_ONE)) {
            return StrictMath.log(value);
        }
        double s = f / (2 + f);
        double z = s * s;
        return f - s * (f - z * (2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7 + z * (2.0 / 9 + z * (2.0 / 11))))));
    }

    public static double power(double base, double exponent) {
        if (base == 1 || exponent == 0) {
            return 1;
        }
        return Math.abs(base - 1) < NEAR_ONE ? StrictMath.exp(exponent * log(base)) : StrictMath.pow(base, exponent);
    }

    public static double logistic(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    /** The share of a gap that a month closes, at a yearly rate. */
    public static double monthlyStep(double rate) {
        return -StrictMath.expm1(-rate / 12);
    }
}
