package org.qrkd.benchmarks.diagnostics;

import java.util.List;
import java.util.SplittableRandom;
import org.qrkd.design.Covariate;
import org.qrkd.design.KinkDesign;
import org.qrkd.design.Variables;
import org.qrkd.sample.Sample;
import org.qrkd.sample.SampleBuilder;
import org.qrkd.simulation.KnownDesign;
import org.qrkd.simulation.KnownDesign.RowSink;
import org.qrkd.wording.Words;

/**
 * A way to simulate a study with a kink at 0 and three covariates: one straight in x, one curved, and one nominal.
 *
 * @param covariateKink the change in the numeric covariates' slope at the kink, in their noise's standard deviations
 */
record Trial(String name, int rows, Source source, Sampling sampling, double covariateKink) {
    /** Only its place matters: no check depends on the size of the policy's change. */
    static final KinkDesign KINK = KinkDesign.sharp(0, -1, 1);

    static final int CLUSTER_SIZE = 10;

    /** Gives x and y; the same rows for the same seed. */
    @FunctionalInterface
    interface Source {
        void generate(long rows, long seed, RowSink sink);
    }

    /** How the rows were drawn. */
    enum Sampling {
        INDEPENDENT,
        /** Successive rows form clusters, which share half of each covariate's noise. */
        CLUSTERED,
        /** Rows right of the kink with a positive outcome are kept one time in three, and weigh three. */
        WEIGHTED
    }

    static Trial of(String name, Source source) {
        return new Trial(name, 4000, source, Sampling.INDEPENDENT, 0);
    }

    static Trial of(KnownDesign design) {
        return of(Words.keyword(design), design::generate);
    }

    Trial withRows(int count) {
        return new Trial(name, count, source, sampling, covariateKink);
    }

    Trial named(String other) {
        return new Trial(other, rows, source, sampling, covariateKink);
    }

    Trial with(Sampling way) {
        return new Trial(name, rows, source, way, covariateKink);
    }

    Sample plainSample(long seed) {
        SampleBuilder builder = Sample.builder(Variables.of("y", "x"));
        source.generate(rows, seed, (x, y) -> builder.add(0, new double[] {y, x}, new String[0]));
        return builder.build();
    }

    Sample sampleWithCovariates(long seed) {
        Variables variables = Variables.of("y", "x")
                .withCovariates(List.of(
                        Covariate.numeric("straight"), Covariate.numeric("curved"), Covariate.nominal("nominal")))
                .withWeights("weight");
        Rows sink = new Rows(sampling == Sampling.CLUSTERED ? variables.withCluster("id") : variables, seed);
        source.generate(rows, seed, sink);
        return sink.builder.build();
    }

    private final class Rows implements RowSink {
        private final SampleBuilder builder;
        private final SplittableRandom random;
        private final double[] shared = new double[3];
        private int count;

        Rows(Variables variables, long seed) {
            builder = Sample.builder(variables);
            random = new SplittableRandom(~seed);
        }

        @Override
        public void accept(double x, double y) {
            boolean clustered = sampling == Sampling.CLUSTERED;
            double[] noise = new double[shared.length];
            for (int k = 0; k < noise.length; k++) {
                shared[k] = clustered && count % CLUSTER_SIZE != 0 ? shared[k] : random.nextGaussian();
                noise[k] = (shared[k] + random.nextGaussian()) / Math.sqrt(2);
            }
            String id = Integer.toString(count++ / CLUSTER_SIZE);
            double weight = sampling == Sampling.WEIGHTED && x > 0 && y > 0 ? 3 : 1;
            if (random.nextDouble() * weight < 1) {
                double bend = covariateKink * Math.max(x, 0);
                double latent = 0.3 * x + bend + noise[2];
                String category = latent < -0.5 ? "a" : latent < 0.5 ? "b" : latent < 1.8 ? "c" : "d";
                builder.add(
                        count,
                        new double[] {y, x, 0.5 * x + bend + noise[0], Math.cos(1.5 * x) + bend + noise[1], weight},
                        clustered ? new String[] {category, id} : new String[] {category});
            }
        }
    }
}
