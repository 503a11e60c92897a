<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="settingsVersion" type="xint" value="3"/>
    <entry key="levelSource" type="xstring" value="OWN"/>
    <entry key="level" type="xdouble" value="0.8"/>
    <entry key="measure" type="xstring" value="ELASTICITY"/>
    <entry key="bands" type="xstring" value="POINTWISE"/>
    <entry key="meanLine" type="xboolean" value="false"/>
    <entry key="title" type="xstring" value="&lt;b&gt;Löhne&lt;/b&gt; &amp; τ"/>
    <entry key="horizontalTitle" type="xstring" value="Quantile"/>
    <entry key="verticalTitle" type="xstring" value="Weeks"/>
    <entry key="format" type="xstring" value="PNG"/>
    <entry key="width" type="xint" value="500"/>
    <entry key="height" type="xint" value="350"/>
    <entry key="pngScale" type="xint" value="2"/>
</config>
