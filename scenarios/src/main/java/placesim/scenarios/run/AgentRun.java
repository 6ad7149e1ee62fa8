package placesim.scenarios.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import placesim.core.engine.Archive;
import placesim.core.engine.Crew;
import placesim.core.engine.Draws;
import placesim.core.engine.Stateful;
import placesim.scenarios.Scenario;
import placesim.scenarios.model.Frame;
import placesim.scenarios.model.History;
import placesim.scenarios.model.Journal;
import placesim.scenarios.model.Layout;
import placesim.scenarios.model.Replication;

/** The replications of a scenario, one after another, a year at a time. A checkpoint holds exactly this. */
final class AgentRun implements Stateful {
    /** Above this many bytes, one replication's columns are collected before the next one's are made. */
    private static final long LARGE = 200L << 20;

    private final Scenario scenario;
    private final Layout layout;
    private final Crew crew;
    private final int years;
    private final PlaceEffects byPlace;
    private final List<History> histories = new ArrayList<>();
    private final List<Frame.Entry> journal = new ArrayList<>();
    private int yearsDone;
    private @Nullable Replication current;

    AgentRun(Scenario scenario, Crew crew) {
        this.scenario = scenario;
        this.crew = crew;
        layout = scenario.study().layout();
        years = scenario.span().years();
        byPlace = new PlaceEffects(layout, years);
    }

    /** Over all replications. */
    int yearsDone() {
        return yearsDone;
    }

    boolean isDone() {
        return yearsDone == years * scenario.replications();
    }

    void runYear(Progress progress) {
        int replication = yearsDone / years;
        int year = yearsDone % years;
        if (year == 0) {
            histories.add(new History(layout, years));
        }
        Frame frame = current().runYear();
        byPlace.add(year, frame);
        histories.get(replication).record(layout, year, frame);
        if (replication == 0) {
            journal.addAll(frame.entries());
        }
        if (++yearsDone % years == 0) {
            current = null;
            if (scenario.study().bytesNeeded(crew.threads()) > LARGE) {
                System.gc();
            }
        }
        progress.year(replication, year, frame);
    }

    private Replication current() {
        if (current == null) {
            long seed = Draws.bits(new Draws(scenario.seed()).key("replication", 0), yearsDone / years);
            current = scenario.study().replicate(seed, crew);
        }
        return current;
    }

    PlaceEffects byPlace() {
        return byPlace;
    }

    List<History> histories() {
        return List.copyOf(histories);
    }

    List<Frame.Entry> journal() {
        return List.copyOf(journal);
    }

    @Override
    public void archive(Archive archive) {
        yearsDone = archive.number(yearsDone);
        byPlace.archive(archive);
        while (histories.size() * years < yearsDone) {
            histories.add(new History(layout, years));
        }
        histories.forEach(history -> history.archive(archive));
        archiveJournal(archive);
        if (yearsDone % years != 0) {
            current().archive(archive);
        }
    }

    private void archiveJournal(Archive archive) {
        int size = archive.number(journal.size());
        for (int k = 0; k < size; k++) {
            if (k == journal.size()) {
                journal.add(new Frame.Entry(Journal.EVENTS, List.of()));
            }
            Frame.Entry entry = journal.get(k);
            Journal kind = Journal.valueOf(archive.text(entry.journal().name()));
            List<String> cells = new ArrayList<>();
            for (int cell = 0; cell < kind.header().size(); cell++) {
                cells.add(
                        archive.text(cell < entry.cells().size() ? entry.cells().get(cell) : ""));
            }
            journal.set(k, new Frame.Entry(kind, cells));
        }
    }
}
