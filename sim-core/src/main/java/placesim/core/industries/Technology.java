package placesim.core.industries;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a producer pays and buys for a dollar of output. A plant has its industry's technology, or that of a narrower
 * industry within it. In a place where its industry pays p0, it pays p0 × {@code relativePay} a job, and a job makes that
 * pay divided by {@code laborShare} of output.
 */
public final class Technology {
    private final int industry;
    private final double laborShare;
    private final double relativePay;
    private final double[] purchases;

    /** Takes dollars of each of the table's industries for a dollar of output. */
    public Technology(int industry, double laborShare, double relativePay, double[] purchases) {
        this.industry = industry;
        this.laborShare = laborShare;
        this.relativePay = relativePay;
        this.purchases = purchases.clone();
    }

    /** The table's industry in which it is counted. */
    public int industry() {
        return industry;
    }

    /** ℓ: pay per dollar of output. */
    public double laborShare() {
        return laborShare;
    }

    /** Its pay per job over that of {@link #industry()}. */
    public double relativePay() {
        return relativePay;
    }

    /** Dollars of a supplying industry for a dollar of output. */
    public double purchases(int supplier) {
        return purchases[supplier];
    }

    /** The same for every supplying industry. */
    public double[] purchases() {
        return purchases.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Technology that
                && industry == that.industry
                && laborShare == that.laborShare
                && relativePay == that.relativePay
                && Arrays.equals(purchases, that.purchases);
    }

    @Override
    public int hashCode() {
        return Objects.hash(industry, laborShare, relativePay, Arrays.hashCode(purchases));
    }
}
