package placesim.agents.regional;

import java.util.Arrays;
import java.util.List;
import placesim.core.Flows;
import placesim.core.engine.Archive;
import placesim.core.engine.Crew;
import placesim.core.engine.Draws;
import placesim.core.engine.Stateful;
import placesim.core.engine.Timeline;
import placesim.core.regional.Levers;
import placesim.core.regional.Observer;
import placesim.core.regional.PolicyCalendar;

/** One world of agents, baseline or policy, and the order of its month. */
final class World implements Stateful {
    private final Setting setting;
    private final Draws draws;
    private final Crew crew;
    private final Timeline timeline;
    private final PolicyCalendar calendar;
    private final Households households;
    private final LaborMarkets labor;
    private final Landowners landowners;
    private final Governments governments;
    private final Markets markets;
    private final Followers followers;
    private final Lane[] lanes;
    private final int[] movesThisYear;
    private Levers levers;
    private Observer observer = conditions -> {};

    /** An empty world. Call {@link #found}, or copy another into it. */
    World(Setting setting, boolean withShocks, long seed, Crew crew) {
        this.setting = setting;
        this.crew = crew;
        draws = new Draws(seed);
        calendar = new PolicyCalendar(setting.policy(), withShocks, setting.places());
        levers = new Levers(setting.places());
        households = new Households(setting);
        labor = new LaborMarkets(setting, households, draws, crew);
        landowners = new Landowners(setting);
        governments = new Governments(setting);
        markets = new Markets(setting, households, labor, landowners, governments, crew);
        followers = new Followers(setting, households, labor, draws);
        lanes = new Lane[Lane.count(crew.threads())];
        Arrays.setAll(lanes, lane -> new Lane(setting.economy(), lane, lanes.length));
        movesThisYear = new int[setting.economy().migration().links()];

        timeline = new Timeline(seed);
        timeline.monthly(this::applyShocks);
        timeline.monthly(month -> markets.meet(levers));
        timeline.monthly(month -> observer.month(markets.conditions()));
        timeline.monthly(this::letHouseholdsChoose);
        timeline.monthly(month -> labor.meet(month, lanes, levers));
        timeline.monthly(month -> landowners.build(draws.key("building", month), markets.conditions()));
        timeline.monthly(month -> markets.adjustPrices());
        timeline.monthly(followers::follow);
        timeline.yearly(month -> closeYear());
        timeline.yearly(month -> calendar.review(month, markets.conditions()));
    }

    void found() {
        new Founding(setting, households, labor, draws).run(crew);
    }

    /** Marks the people to be followed from here on. */
    void markEveOfShock() {
        households.markFirstResidents(setting);
        followers.start();
    }

    void runMonth(Observer watcher) {
        observer = watcher;
        timeline.runMonth();
    }

    private void applyShocks(int month) {
        levers = calendar.levers(month);
        calendar.changes(month, (shock, change) -> followers.noteShock(month, shock, change));
    }

    private void letHouseholdsChoose(int month) {
        HouseholdChoices choices = new HouseholdChoices(setting, households, markets.postings(), draws, month);
        crew.forEach(lanes.length, households.rows() / 16, lane -> choices.act(lanes[lane]));

        crew.forEach(
                setting.places(),
                (long) lanes.length * setting.economy().commuting().links(),
                this::countMoves);
    }

    private void countMoves(int home) {
        Flows commuting = setting.economy().commuting();
        int movedIn = 0;
        int movedOut = 0;
        for (Lane lane : lanes) {
            for (int link = commuting.first(home), end = commuting.end(home); link < end; link++) {
                households.countOnLink(link, Lane.take(lane.commutingChange, link));
            }
            households.countFirstResidents(home, Lane.take(lane.firstResidentChange, home));
            movedIn += Lane.take(lane.movedIn, home);
            movedOut += Lane.take(lane.movedOut, home);
        }
        governments.closeMonth(levers, home, movedIn, movedOut);
    }

    private void closeYear() {
        Arrays.fill(movesThisYear, 0);
        for (Lane lane : lanes) {
            for (int link = 0; link < movesThisYear.length; link++) {
                movesThisYear[link] += Lane.take(lane.moves, link);
            }
        }
        markets.meet(levers);
        followers.count(markets.conditions());
        observer.yearEnd(markets.conditions());
    }

    /** What the year just ended leaves on record, beyond its conditions. */
    YearBook yearBook() {
        double perAgent = setting.householdsPerAgent();
        return new YearBook(followers.tallies(), link -> perAgent * movesThisYear[link], followers.takeEvents());
    }

    int month() {
        return timeline.month();
    }

    Households households() {
        return households;
    }

    LaborMarkets labor() {
        return labor;
    }

    @Override
    public void archive(Archive archive) {
        List.of(timeline, calendar, households, labor, landowners, governments, markets, followers)
                .forEach(part -> part.archive(archive));
    }
}
