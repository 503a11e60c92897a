<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="settingsVersion" type="xint" value="3"/>
    <entry key="levelSource" type="xstring" value="OWN"/>
    <entry key="level" type="xdouble" value="0.99"/>
    <entry key="zero" type="xboolean" value="false"/>
    <entry key="constant" type="xboolean" value="true"/>
    <entry key="nonnegative" type="xboolean" value="false"/>
    <entry key="nonpositive" type="xboolean" value="false"/>
    <entry key="forms" type="xstring" value="BOTH"/>
    <entry key="lowestQuantile" type="xdouble" value="0.3"/>
    <entry key="highestQuantile" type="xdouble" value="0.8"/>
</config>
