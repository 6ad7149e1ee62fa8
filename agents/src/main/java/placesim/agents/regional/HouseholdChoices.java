package placesim.agents.regional;

import placesim.core.Flows;
import placesim.core.engine.Draws;
import placesim.core.regional.Parameter;

/**
 * What households do in one month, on the prices last posted: leave a job in ordinary turnover, review their workplace,
 * and hear of another place and perhaps move there.
 *
 * <p>Each event has its own clock and its own loop. A household changes only its own row, and tells workplaces through
 * its lane.
 */
final class HouseholdChoices {
    private final Setting setting;
    private final Households households;
    private final Postings postings;
    private final Sites sites;
    private final Flows commuting;
    private final Flows migration;
    private final int outside;
    private final int month;
    private final boolean allParticipate;
    private final long turnoverKey;
    private final long reviewKey;
    private final long hearingKey;
    private final long workplaceKey;
    private final long moveKey;
    private final long leisureKey;
    private final long newcomerKey;

    HouseholdChoices(Setting setting, Households households, Postings postings, Draws draws, int month) {
        this.setting = setting;
        this.households = households;
        this.postings = postings;
        this.month = month;
        sites = setting.sites();
        commuting = setting.economy().commuting();
        migration = setting.economy().migration();
        outside = setting.economy().outside();
        allParticipate = setting.get(Parameter.PARTICIPATION_RATE) == 1;
        turnoverKey = draws.key("turnover", month);
        reviewKey = draws.key("job review", month);
        hearingKey = draws.key("hearing", month);
        workplaceKey = draws.key("workplace", month);
        moveKey = draws.key("move", month);
        leisureKey = leisureKey(draws);
        newcomerKey = draws.key("newcomers", 0);
    }

    /** A household keeps its value of leisure for life. */
    static long leisureKey(Draws draws) {
        return draws.key("leisure", 0);
    }

    void act(Lane lane) {
        int end = lane.to(households.rows());
        for (int from = lane.from(households.rows()); from < end; from += Lane.BLOCK) {
            int to = Math.min(end, from + Lane.BLOCK);
            lane.prefetched += households.prefetchRows(from, to);
            setting.turnover().fire(turnoverKey, from, to, lane.woken);
            leaveJobs(lane);
            setting.jobReview().fire(reviewKey, from, to, lane.woken);
            reviewWorkplaces(lane);
            setting.hearing().fire(hearingKey, from, to, lane.woken);
            hearOfPlaces(lane);
        }
    }

    private void leaveJobs(Lane lane) {
        for (int k = 0; k < lane.woken.size(); k++) {
            int household = lane.woken.get(k);
            int site = households.employer(household);
            if (sites.isEstablishment(site)) {
                int workplace = sites.workplace(site);
                lane.departures[workplace].add(site);
                arrive(lane, household, workplace, true);
            }
        }
    }

    private void reviewWorkplaces(Lane lane) {
        for (int k = 0; k < lane.woken.size(); k++) {
            int household = lane.woken.get(k);
            int home = households.home(household);
            if (home != Households.OUTSIDE) {
                pickWorkplace(lane, household, home, home);
            }
        }
    }

    private void hearOfPlaces(Lane lane) {
        for (int k = 0; k < lane.woken.size(); k++) {
            int household = lane.woken.get(k);
            int home = households.home(household);
            long own = Draws.bits(moveKey, household);
            if (home == Households.OUTSIDE || Draws.uniform(own, 0) >= setting.hearingShare(home)) {
                continue;
            }
            int link = setting.news().pick(home, own);
            int place = migration.destination(link);
            if (postings.prefers(home, place, Draws.uniform(own, 1))) {
                lane.moves[link]++;
                move(lane, household, home, place);
            }
        }
    }

    private void move(Lane lane, int household, int from, int to) {
        int marked = households.isFirstResident(household) ? 1 : 0;
        lane.movedOut[from]++;
        lane.firstResidentChange[from] -= marked;
        if (to == outside) {
            int site = households.employer(household);
            int workplace = sites.workplace(site);
            lane.departures[workplace].add(site);
            lane.commutingChange[commuting.find(from, workplace)]--;
            households.setHome(household, Households.OUTSIDE);
            households.setEmployer(household, Sites.NONE);
        } else {
            lane.movedIn[to]++;
            lane.firstResidentChange[to] += marked;
            households.setHome(household, to);
            pickWorkplace(lane, household, from, to);
        }
    }

    /** Draws from P(·|home). Picking the same workplace keeps the job, and leaving it is a quit. */
    private void pickWorkplace(Lane lane, int household, int oldHome, int home) {
        int site = households.employer(household);
        int oldWorkplace = sites.workplace(site);
        int link = postings.chooseLink(home, Draws.uniform(workplaceKey, household));
        int workplace = commuting.destination(link);
        if (workplace != oldWorkplace || home != oldHome) {
            lane.commutingChange[commuting.find(oldHome, oldWorkplace)]--;
            lane.commutingChange[link]++;
        }
        boolean looks = looksForWork(household, workplace);
        if (workplace != oldWorkplace || looks == (site == sites.notLooking(workplace))) {
            lane.departures[oldWorkplace].add(site);
            arrive(lane, household, workplace, looks);
        }
    }

    private boolean looksForWork(int household, int workplace) {
        return allParticipate || Draws.spread(leisureKey, household) < postings.participation(workplace);
    }

    private void arrive(Lane lane, int household, int workplace, boolean looks) {
        if (looks) {
            households.setEmployer(household, sites.unemployed(workplace));
            lane.seekers[workplace].add(household);
        } else {
            households.setEmployer(household, sites.notLooking(workplace));
            lane.notLooking[workplace]++;
        }
    }

    /**
     * Households outside hear of each place at the rate 2 F, and come by the same rule. Each takes a row whether or not
     * it comes, so a newcomer is the same agent in the baseline and the policy world.
     */
    void admitNewcomers(Lane lastLane) {
        for (int place = 0; place < setting.places(); place++) {
            double perMonth = 2 * setting.outsideMoves(place) / 12 / setting.householdsPerAgent();
            double offset = Draws.uniform(newcomerKey, place);
            int count = (int) (perMonth * (month + 1) + offset) - (int) (perMonth * month + offset);
            int first = households.add(count, Households.OUTSIDE);
            for (int household = first; household < first + count; household++) {
                if (postings.prefers(outside, place, Draws.uniform(moveKey, household))) {
                    int link = postings.chooseLink(place, Draws.uniform(workplaceKey, household));
                    int workplace = commuting.destination(link);
                    households.setHome(household, place);
                    lastLane.movedIn[place]++;
                    lastLane.commutingChange[link]++;
                    arrive(lastLane, household, workplace, looksForWork(household, workplace));
                }
            }
        }
    }
}
