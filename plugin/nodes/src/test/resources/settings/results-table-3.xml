<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="settingsVersion" type="xint" value="3"/>
    <entry key="levelSource" type="xstring" value="OWN"/>
    <entry key="level" type="xdouble" value="0.9"/>
    <entry key="content" type="xstring" value="COEFFICIENTS"/>
    <entry key="headings" type="xstring" value="Men; Women"/>
</config>
