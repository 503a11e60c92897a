package org.qrkd.nodes.settings;

import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.qrkd.run.QrkdException;
import org.qrkd.run.Version;

/** A node's settings, with the version of their format. */
@LoadDefaultsForAbsentFields
public abstract class VersionedParameters implements NodeParameters {
    /** A new setting with a default needs no new version; a changed meaning does. */
    private static final int CURRENT_VERSION = 1;

    int settingsVersion = CURRENT_VERSION;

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
