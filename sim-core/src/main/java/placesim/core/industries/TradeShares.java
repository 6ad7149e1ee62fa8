package placesim.core.industries;

import java.util.Arrays;
import placesim.core.Vectors;

/**
 * One industry's starting trade: π0[n,i], the share of buyer n's demand that goes to seller i.
 *
 * <p>The matrix is never written out. It is held as a factor for the buyer, a weight for the distance and a factor for
 * the seller, and is used through its two products. It does not change, and threads may share it.
 */
public final class TradeShares {
    private final DistanceWeights weights;
    private final double[] buyerFactor;
    private final double[] sellerFactor;
    private final double[] outsideShare;
    private final double[] outsideSales;

    /** What the factors leave of each place's demand and output is its trade with the outside. */
    TradeShares(
            DistanceWeights weights, double[] buyerFactor, double[] sellerFactor, double[] output, double[] demand) {
        this.weights = weights;
        this.buyerFactor = buyerFactor;
        this.sellerFactor = sellerFactor.clone();
        outsideSales = new double[output.length];
        sumOverBuyers(demand, outsideSales);
        for (int i = 0; i < output.length; i++) {
            if (outsideSales[i] > output[i]) {
                // Balancing stops at a tolerance, by which a place that sells nothing outside may be oversold.
                this.sellerFactor[i] *= output[i] / outsideSales[i];
            }
            outsideSales[i] = Math.max(0, output[i] - outsideSales[i]);
        }
        outsideShare = new double[output.length];
        Arrays.fill(outsideShare, 1);
        sumOverSellers(outsideShare, outsideShare);
        Arrays.setAll(outsideShare, n -> Math.max(0, 1 - outsideShare[n]));
    }

    public int places() {
        return buyerFactor.length;
    }

    /** Writes Σi π0[n,i] x[i] for every buyer n into {@code byBuyer}, which may be x itself. */
    public void sumOverSellers(double[] x, double[] byBuyer) {
        multiply(sellerFactor, x, buyerFactor, byBuyer);
    }

    /** Writes Σn π0[n,i] y[n] for every seller i into {@code bySeller}, which may be y itself. */
    public void sumOverBuyers(double[] y, double[] bySeller) {
        multiply(buyerFactor, y, sellerFactor, bySeller);
    }

    private void multiply(double[] before, double[] values, double[] after, double[] result) {
        Vectors.multiply(before, values, result);
        weights.multiply(result, result);
        Vectors.multiply(result, after, result);
    }

    /** π0[n,i] for one buyer n and every seller i. It costs as much as a product. */
    public double[] sharesOf(int buyer) {
        double[] shares = new double[places()];
        shares[buyer] = 1;
        sumOverBuyers(shares, shares);
        return shares;
    }

    /** π0[n,out]: the share of a buyer's demand that is bought outside the modelled places. */
    public double outsideShare(int buyer) {
        return outsideShare[buyer];
    }

    /** O: a seller's sales outside the modelled places, dollars a year. */
    public double outsideSales(int seller) {
        return outsideSales[seller];
    }

    /** Whether every pair of places trades over its own distance, with none pooled. */
    public boolean isExact() {
        return weights.isExact();
    }
}
