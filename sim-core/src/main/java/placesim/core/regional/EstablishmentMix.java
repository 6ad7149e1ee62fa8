package placesim.core.regional;

/**
 * How a sector's jobs are divided into establishments. The size classes and their shares of jobs are assumed, and round
 * to the shape of US business counts: about 19 jobs an establishment, and half of all jobs in those of 100 or more.
 */
public final class EstablishmentMix {
    /** Local establishments smaller than this are shops: they open and close, and the larger ones grow and shrink. */
    public static final int SHOP_LIMIT = 10;

    private static final int[] SIZES = {2500, 700, 350, 150, 70, 30, 14, 7, 2};
    private static final double[] CUMULATIVE_SHARE = {0.165, 0.23, 0.32, 0.475, 0.6, 0.77, 0.875, 0.945, 1};

    private final int[] counts = new int[SIZES.length];

    /** Fills the classes from the largest down. Jobs too few for one more establishment go to the next class. */
    public EstablishmentMix(double jobs) {
        double placed = 0;
        int last = SIZES.length - 1;
        for (int sizeClass = 0; sizeClass < last; sizeClass++) {
            counts[sizeClass] = (int) ((CUMULATIVE_SHARE[sizeClass] * jobs - placed) / SIZES[sizeClass]);
            placed += (double) counts[sizeClass] * SIZES[sizeClass];
        }
        counts[last] = Math.max(1, (int) Math.round((jobs - placed) / SIZES[last]));
    }

    /** Sites for shops, per shop open at the start. Small places get more, since a shock can be larger there. */
    public static double sitesPerShop(double localJobs) {
        return Math.min(4, 1.25 + 10_000 / Math.max(1, localJobs));
    }

    public static int classes() {
        return SIZES.length;
    }

    /** Jobs in one establishment of a class. The largest class is 0. */
    public static int size(int sizeClass) {
        return SIZES[sizeClass];
    }

    public int count(int sizeClass) {
        return counts[sizeClass];
    }

    /** The jobs that these establishments hold, which is the number asked for to within rounding. */
    public double jobs() {
        double jobs = 0;
        for (int sizeClass = 0; sizeClass < SIZES.length; sizeClass++) {
            jobs += (double) counts[sizeClass] * SIZES[sizeClass];
        }
        return jobs;
    }
}
