package org.qrkd.nodes.settings;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.persistence.Persistor;
import org.qrkd.run.QrkdException;
import org.qrkd.run.Version;

/** A node's settings, with the version of their format. */
@LoadDefaultsForAbsentFields
public abstract class VersionedParameters implements NodeParameters {
    /** Raised where an older release would misread the settings: 1.0 would pass over the band, and 1.1 over the rule for shares. */
    private static final int CURRENT_VERSION = 3;

    private static final String VERSION_KEY = "settingsVersion";

    @Persistor(WrittenAsCurrent.class)
    int settingsVersion = CURRENT_VERSION;

    /** Settings that were loaded in an older format are saved with all of today's keys. */
    static final class WrittenAsCurrent implements NodeParametersPersistor<Integer> {
        @Override
        public Integer load(NodeSettingsRO settings) {
            return settings.getInt(VERSION_KEY, 1);
        }

        @Override
        public void save(Integer loaded, NodeSettingsWO settings) {
            settings.addInt(VERSION_KEY, CURRENT_VERSION);
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{VERSION_KEY}};
        }
    }

    /** Refuses what is wrong whatever the input. What is merely not filled in yet passes, so that a new node loads. */
    protected abstract void check();

    @Override
    public final void validate() throws InvalidSettingsException {
        try {
            if (settingsVersion > CURRENT_VERSION) {
                throw new QrkdException("These settings come from a newer release of QRKD: they have format "
                        + settingsVersion + ", and release " + Version.current() + " reads up to format "
                        + CURRENT_VERSION + ". Update QRKD, or replace the node with a new one.");
            }
            check();
        } catch (QrkdException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }
}
