package placesim.agents.regional;

import placesim.core.Flows;
import placesim.core.regional.Economy;

/** What the last market posted for households to see. Nothing here changes until the next one. */
final class Postings {
    /** Keeps the product of two odds finite. */
    private static final double LARGEST_LOG_ODDS = 300;

    private final Flows commuting;

    /** For each commuting link, the chance of choosing it or an earlier link of the same home. */
    private final float[] cumulativeChoice;

    private final double[] pull;
    private final double[] push;
    private final double[] participation;

    Postings(Economy economy) {
        commuting = economy.commuting();
        cumulativeChoice = new float[commuting.links()];
        pull = new double[economy.size() + 1];
        push = new double[economy.size() + 1];
        pull[economy.outside()] = 1;
        push[economy.outside()] = 1;
        participation = new double[economy.size()];
    }

    /**
     * Posts P(i|n) ∝ N0[n,i] a[i] for one home.
     *
     * @return Σ N0[n,i] a[i]
     */
    double postWorkplaces(int home, double[] attraction) {
        int first = commuting.first(home);
        int end = commuting.end(home);
        double total = 0;
        for (int link = first; link < end; link++) {
            total += commuting.count(link) * attraction[commuting.destination(link)];
            cumulativeChoice[link] = (float) total;
        }
        float scale = (float) (1 / total);
        for (int link = first; link < end; link++) {
            cumulativeChoice[link] *= scale;
        }
        // Above any draw, so that a search always ends within the home's own links.
        cumulativeChoice[end - 1] = 2;
        return total;
    }

    /** Posts how a place looks to those who would come and to those who would leave, in units of the taste scale. */
    void postHome(int place, double worthComing, double worthLeaving) {
        pull[place] = odds(worthComing);
        push[place] = odds(worthLeaving);
    }

    private static double odds(double logOdds) {
        return StrictMath.exp(Math.max(-LARGEST_LOG_ODDS, Math.min(LARGEST_LOG_ODDS, logOdds)));
    }

    void postParticipation(int workplace, double share) {
        participation[workplace] = share;
    }

    /** The commuting link that a household with this uniform draw chooses. */
    int chooseLink(int home, double draw) {
        int link = commuting.first(home);
        while (draw >= cumulativeChoice[link]) {
            link++;
        }
        return link;
    }

    /** Whether V[to] − V[from] plus a logistic taste is positive, the taste being given by its uniform quantile. */
    boolean prefers(int from, int to, double taste) {
        double odds = pull[to] * push[from];
        return taste * (1 + odds) < odds;
    }

    /** The share of all values of leisure that the workplace's real wage beats. */
    double participation(int workplace) {
        return participation[workplace];
    }
}
