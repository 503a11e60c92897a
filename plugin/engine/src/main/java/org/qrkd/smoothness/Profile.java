package org.qrkd.smoothness;

import org.qrkd.local.Sides;
import org.qrkd.parallel.Work;

/** Weighted points on both sides of the kink, with one or more values each, in which a break is sought. */
public interface Profile {
    /** A side of the kink. */
    enum Side {
        LEFT(-1),
        RIGHT(1);

        private final int sign;

        Side(int sign) {
            this.sign = sign;
        }

        int sign() {
            return sign;
        }
    }

    /** A weighted sum of the points' values, whose sampling error is wanted. */
    interface Sum {
        /** How many of the side's points, from the kink outward, take part. */
        int count(Side side);

        double loading(Side side, int point);

        /** Turns a point's values, one for each column, into their residuals. */
        void subtractCurves(Side side, int point, double[] values);
    }

    Work work();

    int columns();

    int size(Side side);

    /** From the kink. It never falls as the point's number rises. */
    double distance(Side side, int point);

    /** How many of the side's points lie closer to the kink than the width. */
    default int countWithin(Side side, double width) {
        return Sides.firstOf(size(side), point -> distance(side, point) >= width);
    }

    double weight(Side side, int point);

    double value(Side side, int point, int column);

    /** The covariance of the sum over the columns. */
    double[][] covariance(Sum sum);
}
