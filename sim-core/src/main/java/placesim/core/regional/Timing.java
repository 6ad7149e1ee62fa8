package placesim.core.regional;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When a shock acts, and how strongly. Months count from the start of the run.
 *
 * @param start the first month; with {@code startWhen}, the earliest
 * @param phaseIn months over which it grows in equal steps to its full size; 0 for at once
 * @param end the first month without it, or {@link #NEVER}
 * @param duration months for which it lasts once started, or {@link #NEVER}
 * @param yearly a multiplier for each year since it started; the last one stays
 * @param startWhen it waits for this
 * @param stopWhen it is cut for good after this
 * @param cut the share that {@code stopWhen} takes away
 */
public record Timing(
        int start,
        int phaseIn,
        int end,
        int duration,
        List<Double> yearly,
        @Nullable Trigger startWhen,
        @Nullable Trigger stopWhen,
        double cut) {
    public static final int NEVER = Integer.MAX_VALUE;

    /** At full size from one month, for good. */
    public static Timing from(int month) {
        return new Timing(month, 0, NEVER, NEVER, List.of(1.0), null, null, 1);
    }

    /** Starts when this does, at full size at once, and lasts some months. */
    public Timing lasting(int months) {
        return new Timing(start, 0, end, Math.min(duration, months), List.of(1.0), startWhen, stopWhen, cut);
    }

    /** Starts in another month, with a multiplier for each year from then on. */
    public Timing following(int month, List<Double> multipliers) {
        return new Timing(month, phaseIn, end, duration, multipliers, startWhen, stopWhen, cut);
    }

    /** The fraction of its full size in a month, given the months in which it started and was cut, or NEVER. */
    public double strength(int month, int started, int stopped) {
        int age = month - started;
        if (month < started || month >= end || age >= duration) {
            return 0;
        }
        double phase = phaseIn == 0 ? 1 : Math.min(1, (age + 1.0) / phaseIn);
        return phase * yearly.get(Math.min(age / 12, yearly.size() - 1)) * (month >= stopped ? 1 - cut : 1);
    }

    /** The month from which the calendar alone changes it no more. */
    public int lastChange(int started) {
        int last = started + Math.max(phaseIn, 12 * (yearly.size() - 1));
        last = Math.max(last, end == NEVER ? 0 : end);
        return Math.max(last, duration == NEVER ? 0 : started + duration);
    }
}
