<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="testplan">
<testsuite name="testplan" tests="0" errors="0">
<properties><property name="testplan.history" value="1"/><property name="testplan.fingerprints" value="{&#34;rain&#34;:&#34;eebc0cac1f78363d&#34;,&#34;roof&#34;:&#34;095f6d8cd9eeff0a&#34;}"/></properties>
</testsuite>
<testsuite name="car" tests="3" failures="0" errors="0" skipped="0">
<testcase classname="" name="rain" file="checks/rain.sh" time="3"/>
<testcase classname="" name="roof" file="checks/roof.sh" time="5"/>
<testcase classname="" name="horn" time="1"/>
</testsuite>
</testsuites>
