package org.qrkd.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.qrkd.charts.BandPlot;

/** The site's bundles in a real OSGi framework, where a wrong manifest or a library left out shows. */
class EquinoxIT {
    @TempDir
    Path scratch;

    private Framework equinox;
    private final Map<String, Bundle> ours = new HashMap<>();

    @BeforeEach
    void installOurBundles() throws BundleException, IOException {
        equinox = new EquinoxFactory()
                .newFramework(Map.of(
                        "org.osgi.framework.storage", scratch.resolve("storage").toString()));
        equinox.start();
        for (Path jar : Folders.list(Path.of("target/repository/plugins"))) {
            Bundle bundle = install(jar);
            ours.put(bundle.getSymbolicName(), bundle);
        }
    }

    @AfterEach
    void stop() throws BundleException, InterruptedException {
        equinox.stop();
        equinox.waitForStop(10_000);
    }

    private Bundle install(Path jar) throws BundleException {
        return equinox.getBundleContext().installBundle(jar.toUri().toString());
    }

    @Test
    void engineAndChartsFitAndPlotWithoutKnime() throws Exception {
        ours.get("org.qrkd.engine").start();
        ours.get("org.qrkd.charts").start();
        Bundle user = install(StandIns.bundle(
                scratch, "user", "1.0.0", Map.of("Require-Bundle", "org.qrkd.engine,org.qrkd.charts"), Analysis.class));
        Callable<?> analysis = (Callable<?>)
                user.loadClass(Analysis.class.getName()).getConstructor().newInstance();

        Map<?, ?> result = (Map<?, ?>) analysis.call();

        assertThat(FrameworkUtil.getBundle((Class<?>) result.get("engine"))).isSameAs(ours.get("org.qrkd.engine"));
        assertThat((Double) result.get("median")).isCloseTo(0.5, within(0.15));
        assertThat((String) result.get("svg")).contains("<svg", "</text");
        assertThat(ImageIO.read(new ByteArrayInputStream((byte[]) result.get("png")))
                        .getWidth())
                .isEqualTo(BandPlot.DEFAULT_WIDTH * BandPlot.DEFAULT_PNG_SCALE);
    }

    @Test
    void nodesResolveOnceKnimeIsThere() throws BundleException, IOException {
        Bundle nodes = ours.get("org.qrkd.nodes");
        assertThatThrownBy(nodes::start).hasMessageContaining("org.knime.core");
        for (Path jar : StandIns.knime(scratch, "5.8.0", Map.of())) {
            install(jar);
        }
        nodes.start();
        assertThat(nodes.getState()).isEqualTo(Bundle.ACTIVE);
    }

    @Test
    void librariesAndInternalsStayPrivate() throws BundleException, IOException {
        Bundle user = install(StandIns.bundle(scratch, "user", "1.0.0", Map.of("DynamicImport-Package", "*")));
        ours.get("org.qrkd.charts").start();
        for (String hidden : List.of(
                "org.apache.commons.math3.util.FastMath",
                "org.jfree.chart.JFreeChart",
                "org.qrkd.solver.QuantileSolver")) {
            assertThatThrownBy(() -> user.loadClass(hidden)).isInstanceOf(ClassNotFoundException.class);
        }
    }
}
