package placesim.agents.regional;

import placesim.core.Flows;
import placesim.core.engine.Draws;
import placesim.core.regional.Parameter;

/**
 * What households do in one month, on the prices last posted: leave a job in ordinary turnover, review their workplace,
 * and hear of another place and perhaps move there.
 *
 * <p>Each event has its own clock and its own loop. A household changes only its own row, and tells workplaces through
 * its lane. Choices that go either way about as often are counted by arithmetic and not by branches, which the processor
 * would mispredict, and which would keep it from fetching several rows at once.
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

    /** Rows at the start of the month, before newcomers add theirs. */
    private final int rows;

    private final boolean allParticipate;
    private final long turnoverKey;
    private final long reviewKey;
    private final long hearingKey;
    private final long workplaceKey;
    private final long moveKey;
    private final long tasteKey;
    private final long leisureKey;
    private final long newcomerKey;

    HouseholdChoices(Setting setting, Households households, Postings postings, Draws draws, int month) {
        this.setting = setting;
        this.households = households;
        this.postings = postings;
        this.month = month;
        rows = households.rows();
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
        tasteKey = draws.key("taste", month);
        leisureKey = leisureKey(draws);
        newcomerKey = draws.key("newcomers", 0);
    }

    /** A household keeps its value of leisure for life. */
    static long leisureKey(Draws draws) {
        return draws.key("leisure", 0);
    }

    void act(Lane lane) {
        int end = lane.to(rows);
        for (int from = lane.from(rows); from < end; from += Lane.BLOCK) {
            int to = Math.min(end, from + Lane.BLOCK);
            lane.prefetched += households.prefetchRows(from, to);
            setting.turnover().fire(turnoverKey, from, to, lane.woken);
            leaveJobs(lane);
            setting.jobReview().fire(reviewKey, from, to, lane.woken);
            reviewWorkplaces(lane);
            setting.hearing().fire(hearingKey, from, to, lane.woken);
            hearOfPlaces(lane);
        }
        if (lane.isLast()) {
            admitNewcomers(lane);
        }
        lane.close();
    }

    private void leaveJobs(Lane lane) {
        for (int k = 0; k < lane.woken.size(); k++) {
            int household = lane.woken.get(k);
            int site = households.employer(household);
            if (sites.isEstablishment(site)) {
                int workplace = sites.workplace(site);
                lane.departures.post(workplace, site);
                arrive(lane, household, workplace, true);
            }
        }
    }

    private void reviewWorkplaces(Lane lane) {
        int[] woken = lane.woken.room(0);
        int unsettled = allParticipate ? dropThoseWhoStay(woken, lane.woken.size()) : lane.woken.size();
        for (int k = 0; k < unsettled; k++) {
            int home = households.home(woken[k]);
            if (home != Households.OUTSIDE) {
                pickWorkplace(lane, woken[k], home, home);
            }
        }
    }

    /** Most pick their home's commonest workplace and already work there. Returns how many others are left in front. */
    private int dropThoseWhoStay(int[] woken, int count) {
        int left = 0;
        for (int k = 0; k < count; k++) {
            int household = woken[k];
            int home = Math.min(households.home(household), outside);
            int workplace = sites.workplace(households.employer(household));
            woken[left] = household;
            left += postings.mayLeave(home, workplace, Draws.uniform(workplaceKey, household));
        }
        return left;
    }

    private void hearOfPlaces(Lane lane) {
        int[] woken = lane.woken.room(0);
        int[] links = lane.heardOf.room(lane.woken.size());
        int movers = keepThoseWhoMove(woken, links, lane.woken.size());
        for (int k = 0; k < movers; k++) {
            int home = households.home(woken[k]);
            int place = migration.destination(links[k]);
            if (setting.isShocked(home) || setting.isShocked(place)) {
                lane.moves[links[k]]++;
            }
            move(lane, woken[k], home, place);
        }
    }

    /** Leaves the movers in front, with the migration link of each, and returns how many there are. */
    private int keepThoseWhoMove(int[] woken, int[] links, int count) {
        int heard = 0;
        for (int k = 0; k < count; k++) {
            int household = woken[k];
            int home = households.home(household);
            long own = Draws.bits(moveKey, household);
            if (home != Households.OUTSIDE && Draws.uniform(own, 0) < setting.hearingShare(home)) {
                woken[heard] = household;
                links[heard++] = setting.news().pick(home, own);
            }
        }
        int movers = 0;
        for (int k = 0; k < heard; k++) {
            int household = woken[k];
            woken[movers] = household;
            links[movers] = links[k];
            movers += postings.prefers(
                    households.home(household), migration.destination(links[k]), Draws.uniform(tasteKey, household));
        }
        return movers;
    }

    private void move(Lane lane, int household, int from, int to) {
        int marked = households.isFirstResident(household) ? 1 : 0;
        lane.movedOut[from]++;
        lane.firstResidentChange[from] -= marked;
        if (to == outside) {
            int site = households.employer(household);
            int workplace = sites.workplace(site);
            lane.departures.post(workplace, site);
            lane.linksLeft.add(commuting.find(from, workplace));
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
        int workplace = postings.workplace(home, link);
        if (workplace != oldWorkplace || home != oldHome) {
            lane.linksLeft.add(commuting.find(oldHome, oldWorkplace));
            lane.linksJoined.add(link);
        }
        boolean looks = looksForWork(household, workplace);
        if (workplace != oldWorkplace || looks == (site == sites.notLooking(workplace))) {
            lane.departures.post(oldWorkplace, site);
            arrive(lane, household, workplace, looks);
        }
    }

    private boolean looksForWork(int household, int workplace) {
        return allParticipate || Draws.spread(leisureKey, household) < postings.participation(workplace);
    }

    private void arrive(Lane lane, int household, int workplace, boolean looks) {
        if (looks) {
            households.setEmployer(household, sites.unemployed(workplace));
            lane.seekers.post(workplace, household);
        } else {
            households.setEmployer(household, sites.notLooking(workplace));
            lane.notLooking[workplace]++;
        }
    }

    /**
     * Households outside hear of each place at the rate 2 F, and come by the same rule. Each takes a row whether or not
     * it comes, so a newcomer is the same agent in the baseline and the policy world.
     */
    private void admitNewcomers(Lane lastLane) {
        for (int place = 0; place < setting.places(); place++) {
            double perMonth = 2 * setting.outsideMoves(place) / 12 / setting.householdsPerAgent();
            double offset = Draws.uniform(newcomerKey, place);
            int count = (int) (perMonth * (month + 1) + offset) - (int) (perMonth * month + offset);
            int first = households.add(count, Households.OUTSIDE);
            for (int household = first; household < first + count; household++) {
                if (postings.prefers(outside, place, Draws.uniform(tasteKey, household)) == 1) {
                    int link = postings.chooseLink(place, Draws.uniform(workplaceKey, household));
                    int workplace = commuting.destination(link);
                    households.setHome(household, place);
                    lastLane.movedIn[place]++;
                    lastLane.linksJoined.add(link);
                    arrive(lastLane, household, workplace, looksForWork(household, workplace));
                }
            }
        }
    }
}
