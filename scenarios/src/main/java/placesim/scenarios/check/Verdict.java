package placesim.scenarios.check;

import java.util.Locale;

/** What the check concludes. */
public enum Verdict {
    AGREE,
    DISAGREE,
    TOO_NOISY;

    /** As it is written in results. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
