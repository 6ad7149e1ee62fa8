package placesim.core.industries;

import java.util.Arrays;
import placesim.core.Distances;
import placesim.core.Vectors;

/** Every pair of places at its own distance. */
final class ExactPairs {
    /** The lower triangle, with the diagonal. */
    private final double[][] logKm;

    ExactPairs(Distances distances, double[] ownKm) {
        logKm = new double[ownKm.length][];
        for (int a = 0; a < logKm.length; a++) {
            logKm[a] = new double[a + 1];
            for (int b = 0; b <= a; b++) {
                logKm[a][b] = StrictMath.log(a == b ? ownKm[a] : Math.max(TradeDistances.LEAST_KM, distances.km(a, b)));
            }
        }
    }

    DistanceWeights weights(double decay) {
        double[][] weights = new double[logKm.length][logKm.length];
        for (int a = 0; a < weights.length; a++) {
            for (int b = 0; b <= a; b++) {
                weights[a][b] = StrictMath.exp(-decay * logKm[a][b]);
                weights[b][a] = weights[a][b];
            }
        }
        return new Matrix(weights);
    }

    private static final class Matrix implements DistanceWeights {
        private final double[][] weights;

        Matrix(double[][] weights) {
            this.weights = weights;
        }

        /** Adds up whole rows, which the compiler can vectorize without changing the order of any sum. */
        @Override
        public void multiply(double[] x, double[] result) {
            double[] factors = x.clone();
            Arrays.fill(result, 0);
            Vectors.addRows(result, factors, weights);
        }

        @Override
        public long cost() {
            return (long) weights.length * weights.length;
        }

        @Override
        public boolean isExact() {
            return true;
        }
    }
}
