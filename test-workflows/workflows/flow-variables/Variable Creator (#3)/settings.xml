<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack">
    <config key="Variable_0">
      <entry key="type" type="xstring" value="variable"/>
      <entry key="name" type="xstring" value="kernel"/>
      <entry key="class" type="xstring" value="STRING"/>
      <entry key="value" type="xstring" value="TRIANGULAR"/>
    </config>
    <config key="Variable_1">
      <entry key="type" type="xstring" value="variable"/>
      <entry key="name" type="xstring" value="order"/>
      <entry key="class" type="xstring" value="INTEGER"/>
      <entry key="value" type="xint" value="1"/>
    </config>
    <config key="Variable_2">
      <entry key="type" type="xstring" value="variable"/>
      <entry key="name" type="xstring" value="quantiles"/>
      <entry key="class" type="xstring" value="STRING"/>
      <entry key="value" type="xstring" value="0.4:0.6:0.2"/>
    </config>
    <config key="Variable_3">
      <entry key="type" type="xstring" value="variable"/>
      <entry key="name" type="xstring" value="bandwidth"/>
      <entry key="class" type="xstring" value="INTEGER"/>
      <entry key="value" type="xint" value="12"/>
    </config>
    <config key="Variable_4">
      <entry key="type" type="xstring" value="variable"/>
      <entry key="name" type="xstring" value="kink"/>
      <entry key="class" type="xstring" value="DOUBLE"/>
      <entry key="value" type="xdouble" value="49.5"/>
    </config>
    <config key="Variable_5">
      <entry key="type" type="xstring" value="variable"/>
      <entry key="name" type="xstring" value="outcome"/>
      <entry key="class" type="xstring" value="STRING"/>
      <entry key="value" type="xstring" value="benefit"/>
    </config>
  </config>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <config key="newFlowVariables">
      <config key="0">
        <entry key="name" type="xstring" value="outcome"/>
        <entry key="type" type="xstring" value="STRING"/>
        <entry key="value" type="xstring" value="benefit"/>
      </config>
      <config key="1">
        <entry key="name" type="xstring" value="kink"/>
        <entry key="type" type="xstring" value="DOUBLE"/>
        <entry key="value" type="xstring" value="49.5"/>
      </config>
      <config key="2">
        <entry key="name" type="xstring" value="bandwidth"/>
        <entry key="type" type="xstring" value="INTEGER"/>
        <entry key="value" type="xstring" value="12"/>
      </config>
      <config key="3">
        <entry key="name" type="xstring" value="quantiles"/>
        <entry key="type" type="xstring" value="STRING"/>
        <entry key="value" type="xstring" value="0.4:0.6:0.2"/>
      </config>
      <config key="4">
        <entry key="name" type="xstring" value="order"/>
        <entry key="type" type="xstring" value="INTEGER"/>
        <entry key="value" type="xstring" value="1"/>
      </config>
      <config key="5">
        <entry key="name" type="xstring" value="kernel"/>
        <entry key="type" type="xstring" value="STRING"/>
        <entry key="value" type="xstring" value="TRIANGULAR"/>
      </config>
    </config>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="CONFIGURED"/>
  <entry key="factory" type="xstring" value="org.knime.base.node.io.variablecreator.VariableCreatorNodeFactory"/>
  <entry key="node-name" type="xstring" value="Variable Creator"/>
  <entry key="node-bundle-name" type="xstring" value="KNIME Base Nodes"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.base"/>
  <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
  <entry key="node-bundle-version" type="xstring" value="5.8.2"/>
  <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
  <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
  <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
  <entry key="node-feature-version" type="xstring" value="0.0.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Variable Creator"/>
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
