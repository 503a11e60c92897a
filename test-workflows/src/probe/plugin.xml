<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="run" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.qrkd.probe.Probe"/>
    </application>
  </extension>
</plugin>
