<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.qrkd.feature" version="${project.version}" label="QRKD for KNIME" provider-name="QRKD for KNIME">
  <description>Nodes for quantile regression kink designs: the effect of a policy on each quantile of an outcome, estimated from a bend in the policy's formula, with confidence bands, tests and plots.</description>
  <copyright>Copyright the authors of QRKD for KNIME.</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">QRKD for KNIME is licensed under the Apache License, Version 2.0, and comes without warranty. It contains Apache Commons Math, Apache Commons RNG and Apache Batik, under the same licence, and JFreeChart, under the GNU Lesser General Public License, version 2.1 or later. The files LICENSE and NOTICE, which are installed with this feature, give the terms.</license>

  <!-- Plug-ins, not KNIME's features, which differ between its desktop and its executors. "compatible" ends below 6. -->
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.ext.svg" version="5.6.0" match="compatible"/>
  </requires>

  <plugin id="org.qrkd.engine" version="${project.version}" unpack="false"/>
  <plugin id="org.qrkd.charts" version="${project.version}" unpack="false"/>
  <plugin id="org.qrkd.nodes" version="${project.version}" unpack="false"/>
</feature>
