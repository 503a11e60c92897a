<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <config key="missing_value_policy_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMID_string"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <entry key="missing_value_policy" type="xstring" value="DEFAULT"/>
    <config key="default_value_string_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMID_string"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <entry key="default_value_string" type="xstring" value="missing"/>
    <config key="default_value_boolean_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMID_string"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <entry key="default_value_boolean" type="xstring" value="false"/>
    <config key="default_value_integer_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMID_integer"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <entry key="default_value_integer" type="xint" value="0"/>
    <config key="default_value_long_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMN_long"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <entry key="default_value_long" type="xlong" value="0"/>
    <config key="default_value_double_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMID_double"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <entry key="default_value_double" type="xdouble" value="0.0"/>
    <config key="column_selection_Internals">
      <entry key="SettingsModelID" type="xstring" value="SMID_columnfilter"/>
      <entry key="EnabledStatus" type="xboolean" value="true"/>
    </config>
    <config key="column_selection">
      <entry key="filter-type" type="xstring" value="STANDARD"/>
      <config key="included_names">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="period"/>
        <entry key="1" type="xstring" value="cap"/>
      </config>
      <config key="excluded_names">
        <entry key="array-size" type="xint" value="0"/>
      </config>
      <entry key="enforce_option" type="xstring" value="EnforceInclusion"/>
      <config key="name_pattern">
        <entry key="pattern" type="xstring" value=""/>
        <entry key="type" type="xstring" value="Wildcard"/>
        <entry key="caseSensitive" type="xboolean" value="true"/>
        <entry key="excludeMatching" type="xboolean" value="false"/>
      </config>
      <config key="datatype">
        <config key="typelist"/>
      </config>
    </config>
  </config>
  <config key="nodeAnnotation">
    <entry key="text" type="xstring" value="period and cap"/>
    <entry key="contentType" type="xstring" value="text/plain"/>
    <entry key="bgcolor" type="xint" value="16777215"/>
    <entry key="x-coordinate" type="xint" value="0"/>
    <entry key="y-coordinate" type="xint" value="0"/>
    <entry key="width" type="xint" value="0"/>
    <entry key="height" type="xint" value="0"/>
    <entry key="alignment" type="xstring" value="CENTER"/>
    <entry key="borderSize" type="xint" value="0"/>
    <entry key="borderColor" type="xint" value="0"/>
    <entry key="defFontSize" type="xint" value="-1"/>
    <entry key="annotation-version" type="xint" value="20230412"/>
    <config key="styles"/>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="IDLE"/>
  <entry key="factory" type="xstring" value="org.knime.base.node.flowvariable.tablerowtovariable3.TableToVariable3NodeFactory"/>
  <entry key="node-name" type="xstring" value="Table Row to Variable"/>
  <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
  <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
  <entry key="node-bundle-version" type="xstring" value="5.8.2"/>
  <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
  <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
  <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
  <entry key="node-feature-version" type="xstring" value="0.0.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Table Row to Variable"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports">
    <config key="port_1">
      <entry key="index" type="xint" value="1"/>
      <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
    </config>
  </config>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
