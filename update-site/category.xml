<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.qrkd.feature" version="0.0.0">
    <category name="org.qrkd.category"/>
  </feature>
  <category-def name="org.qrkd.category" label="Quantile Kink">
    <description>Quantile regression kink designs</description>
  </category-def>
</site>
