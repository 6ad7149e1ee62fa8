package placesim.scenarios.model;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * One figure from both sides. NaN marks what is not known.
 *
 * @param value the agents' mean over replications, or the analytic figure where no agents ran
 * @param stdError of that mean, from the spread between replications
 */
public record Estimate(double value, double stdError, double analytic, int replications) {
    /** A figure that has no sampling error. */
    public static Estimate exact(double value) {
        return new Estimate(value, Double.NaN, value, 0);
    }

    /** Half the width of a 95% interval. It covers the luck of the agents' draws, and nothing else. */
    public double margin() {
        return replications < 2 ? Double.NaN : tQuantile(replications - 1, 0.975) * stdError;
    }

    public static double tQuantile(double degreesOfFreedom, double probability) {
        return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(probability);
    }
}
