package placesim.equilibrium.lifecycle;

import java.util.Arrays;

/**
 * The best of independent offers, each a sure part plus a scale times a shock. It holds working space for one thread.
 *
 * <p>With F the product of their distributions and b below them all, E max = b + ∫ (1 − F(u)) du, and offer k is best with
 * chance ∫ F(u) f_k(u) / F_k(u) du. Both are taken by the trapezoid rule in ln(u − b), in which a lognormal wage is a bell
 * curve, so the error falls exponentially with the number of points.
 *
 * <p>Many states are solved at once, and every inner loop runs over them. There are too few offers or points for a loop over
 * those to be unrolled or vectorised.
 */
final class BestOffer {
    /** How far b lies below the least likely best offer, as a share of the smallest scale. */
    private static final double CLEARANCE = 0.5;

    /** Adding this to a number rounds it to a whole one, which is left in the low bits. A cast takes twice as long. */
    private static final double ROUNDER = 0x1.8p52;

    private final ShockDistribution[] shocks;
    private final int points;

    /** By offer and state. */
    private final double[][] sure;

    private final double[][] entriesPerDollar;
    private final double[][] entryAtBase;
    private final double[][] hazard;
    private final double[][] mass;
    private final double[][] moment;

    /** By state. */
    private final double[] base;

    private final double[] clearance;
    private final double[] step;
    private final double[] ratio;
    private final double[] aboveBase;
    private final double[] allBelow;
    private final double[] sum;
    private final double[] entry;
    private final double[] rounded;

    /** With room for so many states. */
    BestOffer(ShockDistribution[] shocks, int points, int states) {
        this.shocks = shocks;
        this.points = points;
        sure = new double[shocks.length][states];
        entriesPerDollar = new double[shocks.length][states];
        entryAtBase = new double[shocks.length][states];
        hazard = new double[shocks.length][states];
        mass = new double[shocks.length][states];
        moment = new double[shocks.length][states];
        base = new double[states];
        clearance = new double[states];
        step = new double[states];
        ratio = new double[states];
        aboveBase = new double[states];
        allBelow = new double[states];
        sum = new double[states];
        entry = new double[states];
        rounded = new double[states];
    }

    /**
     * Sets up the states at {@code node × cases + case}. A node's states have the same scales.
     *
     * @param scales by node and offer, in dollars
     * @param byCase by case and offer
     * @param byNode by node and offer. A sure part is the sum of the two
     */
    void setOffers(double[] scales, double[] byCase, double[] byNode) {
        int offers = shocks.length;
        int cases = byCase.length / offers;
        for (int node = 0; node < scales.length / offers; node++) {
            layOutPoints(scales, node, cases);
        }
        int states = scales.length / offers * cases;
        Arrays.fill(base, Double.NEGATIVE_INFINITY);
        for (int offer = 0; offer < offers; offer++) {
            spread(offer, scales, byCase, byNode);
            raiseBase(states);
        }
    }

    private void layOutPoints(double[] scales, int node, int cases) {
        double span = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int offer = 0; offer < shocks.length; offer++) {
            double scale = scales[node * shocks.length + offer];
            span = Math.max(span, scale * (shocks[offer].high() - shocks[offer].low()));
            smallest = Math.min(smallest, scale);
        }
        double ownStep = StrictMath.log(1 + span / (CLEARANCE * smallest)) / (points + 0.5);
        double ownRatio = StrictMath.exp(ownStep);
        for (int state = node * cases; state < (node + 1) * cases; state++) {
            clearance[state] = CLEARANCE * smallest;
            step[state] = ownStep;
            ratio[state] = ownRatio;
        }
    }

    /** Writes an offer's terms out for every state. Its least likely value goes in {@code entry}. */
    private void spread(int offer, double[] scales, double[] byCase, double[] byNode) {
        double[] own = sure[offer];
        double[] perDollars = entriesPerDollar[offer];
        int state = 0;
        for (int ofNode = offer; ofNode < scales.length; ofNode += shocks.length) {
            double perDollar = shocks[offer].perUnit() / scales[ofNode];
            double least = scales[ofNode] * shocks[offer].low();
            for (int ofCase = offer; ofCase < byCase.length; ofCase += shocks.length) {
                own[state] = byCase[ofCase] + byNode[ofNode];
                entry[state] = own[state] + least;
                perDollars[state++] = perDollar;
            }
        }
    }

    private void raiseBase(int states) {
        for (int state = 0; state < states; state++) {
            base[state] = Math.max(base[state], entry[state] - clearance[state]);
        }
    }

    /** Writes E max for as many states as there are values. */
    void expectedBest(double[] values) {
        integrate(values, false);
    }

    /** Also writes, by state and offer, the offer's chance of being best, and the mean of its shock times that event. */
    void choose(double[] values, double[] chance, double[] shockIfChosen) {
        int offers = shocks.length;
        for (int offer = 0; offer < offers; offer++) {
            Arrays.fill(mass[offer], 0);
            Arrays.fill(moment[offer], 0);
        }
        integrate(values, true);
        // Dividing by the total stands for the step, and makes the chances add up to exactly 1.
        Arrays.fill(sum, 0);
        for (int offer = 0; offer < offers; offer++) {
            double perEntry = 1 / shocks[offer].perUnit();
            for (int state = 0; state < values.length; state++) {
                sum[state] += mass[offer][state] * entriesPerDollar[offer][state] * perEntry;
            }
        }
        for (int offer = 0; offer < offers; offer++) {
            double perEntry = 1 / shocks[offer].perUnit();
            for (int state = 0; state < values.length; state++) {
                double perDollar = entriesPerDollar[offer][state] * perEntry;
                double weight = perDollar / sum[state];
                double dollars = moment[offer][state] + mass[offer][state] * (base[state] - sure[offer][state]);
                chance[state * offers + offer] = mass[offer][state] * weight;
                shockIfChosen[state * offers + offer] = dollars * perDollar * weight;
            }
        }
    }

    private void integrate(double[] values, boolean withChances) {
        int states = values.length;
        for (int offer = 0; offer < shocks.length; offer++) {
            findBase(offer, states);
        }
        for (int state = 0; state < states; state++) {
            // The rule's terms below the first point, where F is 0, are a geometric series.
            sum[state] = clearance[state] * ratio[state] / (ratio[state] - 1);
        }
        boolean[] below = new boolean[shocks.length];
        System.arraycopy(clearance, 0, aboveBase, 0, states);
        for (int point = 0; point < points; point++) {
            nextPoint(states);
            for (int offer = 0; offer < shocks.length; offer++) {
                below[offer] = below[offer] || isBelow(offer, states);
                if (below[offer]) {
                    continue;
                }
                findEntries(offer, states);
                lookUp(offer, states);
                if (withChances) {
                    lookUpHazard(offer, states);
                }
            }
            addPoint(states);
            for (int offer = 0; withChances && offer < shocks.length; offer++) {
                if (!below[offer]) {
                    addDensity(offer, states);
                }
            }
        }
        for (int state = 0; state < states; state++) {
            values[state] = base[state] + step[state] * sum[state];
        }
    }

    private void findBase(int offer, int states) {
        double firstEntry = shocks[offer].first() * shocks[offer].perUnit() + 0.5;
        double[] atBase = entryAtBase[offer];
        double[] perDollar = entriesPerDollar[offer];
        double[] own = sure[offer];
        for (int state = 0; state < states; state++) {
            atBase[state] = (base[state] - own[state]) * perDollar[state] - firstEntry;
        }
    }

    private void nextPoint(int states) {
        for (int state = 0; state < states; state++) {
            aboveBase[state] *= ratio[state];
            allBelow[state] = 1;
        }
    }

    /** Whether the offer is surely below this point in every state, so that F is 1 and f is 0. */
    private boolean isBelow(int offer, int states) {
        int last = shocks[offer].lastEntry();
        for (int state = states - 1; state >= 0; state--) {
            if (entryAtBase[offer][state] + aboveBase[state] * entriesPerDollar[offer][state] < last) {
                return false;
            }
        }
        return true;
    }

    private void findEntries(int offer, int states) {
        double last = shocks[offer].lastEntry();
        double[] atBase = entryAtBase[offer];
        double[] perDollar = entriesPerDollar[offer];
        for (int state = 0; state < states; state++) {
            double at = Math.min(last, atBase[state] + aboveBase[state] * perDollar[state]);
            entry[state] = at;
            rounded[state] = at + ROUNDER;
        }
    }

    private int piece(int state) {
        return 2 * (int) Double.doubleToRawLongBits(rounded[state]);
    }

    private void lookUp(int offer, int states) {
        double[] cumulative = shocks[offer].cumulative();
        for (int state = 0; state < states; state++) {
            int piece = piece(state);
            allBelow[state] *= cumulative[piece] + cumulative[piece + 1] * entry[state];
        }
    }

    private void lookUpHazard(int offer, int states) {
        double[] table = shocks[offer].hazard();
        double[] own = hazard[offer];
        for (int state = 0; state < states; state++) {
            int piece = piece(state);
            own[state] = table[piece] + table[piece + 1] * entry[state];
        }
    }

    private void addPoint(int states) {
        for (int state = 0; state < states; state++) {
            sum[state] += aboveBase[state] * (1 - allBelow[state]);
        }
    }

    private void addDensity(int offer, int states) {
        double[] own = hazard[offer];
        double[] masses = mass[offer];
        double[] moments = moment[offer];
        for (int state = 0; state < states; state++) {
            double density = aboveBase[state] * allBelow[state] * own[state];
            masses[state] += density;
            moments[state] += density * aboveBase[state];
        }
    }
}
