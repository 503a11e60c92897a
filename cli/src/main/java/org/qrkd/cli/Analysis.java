package org.qrkd.cli;

import org.qrkd.QrkdEstimator;
import org.qrkd.design.KinkDesign;

/** The checked settings that every group is analysed with. */
record Analysis(QrkdEstimator estimator, KinkDesign design, double level) {}
