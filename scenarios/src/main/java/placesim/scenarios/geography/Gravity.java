package placesim.scenarios.geography;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import placesim.core.Distances;
import placesim.core.Flows;

/**
 * Flows between places from their sizes W (workers) and distances d (km). The coefficients are multinomial logits fitted
 * to US commuting in 2011-15 and migration in 2006; docs/counties.md has the fit.
 *
 * <pre>
 * commuting   own place: exp(c) W^a0      another within 160 km: W^a (d² + 10²)^(−b/2)
 * migration   W^a (d² + 10²)^(−b/2), to the 80 heaviest destinations
 * </pre>
 */
final class Gravity {
    private static final double HOME_CONSTANT = -4.491508;
    private static final double HOME_SIZE = 0.685721;
    private static final Law COMMUTING = new Law(0.9521367, 2.78705, 160, 80);
    private static final Law MIGRATION = new Law(0.9191283, 1.827001, Double.POSITIVE_INFINITY, 80);
    private static final double SOFTENING_KM = 10;

    /** Commuting links below this share of a home's workers are dropped, to keep the table sparse. */
    private static final double LEAST_SHARE = 1e-4;

    private static final int BALANCING_ROUNDS = 30;

    /** Where no symmetric flows give every place the same rate, none moves faster than this times it. */
    private static final double FASTEST = 2;

    private record Law(double size, double decay, double reachKm, int destinations) {}

    private record Links(int[] places, double[] weights) {
        static final Links NONE = new Links(new int[0], new double[0]);

        double total() {
            double total = 0;
            for (double weight : weights) {
                total += weight;
            }
            return total;
        }
    }

    private final double[] workers;
    private final Distances distances;
    private final double[] commutingReach;
    private final double[] migrationReach;

    /** By home, for those that have been asked for. */
    private final Map<Integer, Links> workplaces = new ConcurrentHashMap<>();

    /** A place with no workers takes no part. */
    Gravity(double[] workers, Distances distances) {
        this.workers = workers.clone();
        this.distances = distances;
        commutingReach = reach(COMMUTING);
        migrationReach = reach(MIGRATION);
    }

    /** W^(2a/b). Over d² it ranks destinations as their weights do, with no power to take for each pair. */
    private double[] reach(Law law) {
        return Arrays.stream(workers)
                .map(size -> StrictMath.pow(size, 2 * law.size() / law.decay()))
                .toArray();
    }

    /** The destinations that weigh the most, among those with some reach. */
    private Links heaviest(int origin, Law law, double[] reach) {
        double[] squares = distances.squaredChords(origin);
        soften(squares, law.reachKm() * law.reachKm());
        squares[origin] = Double.POSITIVE_INFINITY;
        int[] places = HeaviestPlaces.of(reach, squares, law.destinations());
        double[] weights = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            weights[k] = StrictMath.pow(reach[places[k]] / squares[places[k]], law.decay() / 2);
        }
        return new Links(places, weights);
    }

    private static void soften(double[] squares, double limit) {
        for (int place = 0; place < squares.length; place++) {
            squares[place] =
                    squares[place] <= limit ? squares[place] + SOFTENING_KM * SOFTENING_KM : Double.POSITIVE_INFINITY;
        }
    }

    /** Whether anyone could commute between two places. */
    boolean inCommutingReach(int a, int b) {
        return distances.squaredChord(a, b) <= COMMUTING.reachKm() * COMMUTING.reachKm();
    }

    /** Adds one home's workers, by workplace. */
    void commute(int home, Flows.Builder into) {
        Links links = workplaces.computeIfAbsent(home, unseen -> heaviest(home, COMMUTING, commutingReach));
        double own = StrictMath.exp(HOME_CONSTANT) * StrictMath.pow(workers[home], HOME_SIZE);
        double total = links.total() + own;
        for (int k = 0; k < links.places().length; k++) {
            if (links.weights()[k] >= LEAST_SHARE * total) {
                into.add(home, links.places()[k], workers[home] * links.weights()[k] / total);
            }
        }
        into.add(home, home, workers[home] * own / total);
    }

    /** Adds moves both ways between one place and the eligible others, {@code movers} a year in each direction. */
    void link(int origin, double movers, IntPredicate eligible, Flows.Builder into) {
        double[] reach = new double[workers.length];
        Arrays.setAll(reach, place -> eligible.test(place) ? migrationReach[place] : 0);
        link(origin, movers, heaviest(origin, MIGRATION, reach), into);
    }

    private void link(int origin, double movers, Links links, Flows.Builder into) {
        double total = links.total();
        for (int k = 0; k < links.places().length; k++) {
            int place = links.places()[k];
            double count = Math.min(movers * links.weights()[k] / total, movers * workers[place] / workers[origin]);
            into.add(origin, place, count);
            into.add(place, origin, count);
        }
    }

    /** Symmetric moves a year, scaled so that each place sends about {@code rate} times its workers. */
    Flows migration(double rate) {
        Flows.Builder seed = new Flows.Builder(workers.length);
        // The searches do not depend on one another and are added in order, so the threads change no figure.
        List<Links> destinations = IntStream.range(0, workers.length)
                .parallel()
                .mapToObj(origin -> workers[origin] > 0 ? heaviest(origin, MIGRATION, migrationReach) : Links.NONE)
                .toList();
        for (int origin = 0; origin < workers.length; origin++) {
            link(origin, workers[origin], destinations.get(origin), seed);
        }
        Flows flows = seed.build();
        double[] scale = new double[workers.length];
        Arrays.fill(scale, 1);
        for (int round = 0; round < BALANCING_ROUNDS; round++) {
            double[] shortfall = shortfall(flows, scale, rate);
            Arrays.setAll(scale, place -> scale[place] * Math.sqrt(shortfall[place]));
        }
        double[] shortfall = shortfall(flows, scale, FASTEST * rate);
        return flows.map((from, to, count) ->
                count * (scale[from] * scale[to]) * Math.min(1, Math.min(shortfall[from], shortfall[to])));
    }

    /** The moves that each place should send, over those that it does. */
    private double[] shortfall(Flows flows, double[] scale, double rate) {
        double[] ratio = new double[workers.length];
        for (int from = 0; from < workers.length; from++) {
            double sent = flows.weightedTotal(from, scale);
            ratio[from] = sent > 0 ? rate * workers[from] / (sent * scale[from]) : 1;
        }
        return ratio;
    }
}
