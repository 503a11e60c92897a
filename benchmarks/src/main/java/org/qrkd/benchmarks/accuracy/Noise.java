package org.qrkd.benchmarks.accuracy;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qrkd.numeric.RandomStreams;

/** The random numbers of one simulated sample. */
final class Noise {
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;

    Noise(long seed) {
        random = RandomStreams.DATA.stream(seed, 0);
        normal = ZigguratSampler.NormalizedGaussian.of(random);
    }

    double normal() {
        return normal.sample();
    }

    double uniform(double from, double to) {
        return random.nextDouble(from, to);
    }

    double exponential() {
        return -StrictMath.log1p(-random.nextDouble());
    }

    double laplace() {
        return random.nextBoolean() ? exponential() : -exponential();
    }

    double studentT3() {
        double numerator = normal();
        double square = 2 * exponential() + Math.pow(normal(), 2);
        return numerator / Math.sqrt(square / 3);
    }

    /** A normal value that so many successive rows share. */
    IntToDoubleFunction sharedBy(int size) {
        double[] current = new double[1];
        return row -> {
            current[0] = row % size == 0 ? normal() : current[0];
            return current[0];
        };
    }

    double oneOf(double[] values) {
        return values[random.nextInt(values.length)];
    }
}
