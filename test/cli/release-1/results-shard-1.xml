<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="testplan">
<testsuite name="testplan" tests="0" errors="0">
<properties><property name="testplan.job" value="{&#34;version&#34;:1,&#34;commit&#34;:&#34;0123abc&#34;,&#34;shard&#34;:{&#34;index&#34;:1,&#34;count&#34;:2},&#34;ranRest&#34;:false,&#34;unfiltered&#34;:[],&#34;excused&#34;:[]}"/></properties>
</testsuite>
<testsuite name="testplan" tests="3" failures="0" skipped="0">
<testcase classname="" name="roof" time="0.05389"><properties><property name="testplan.stand-in" value="true"/><property name="testplan.test" value="roof"/></properties></testcase>
<testcase classname="" name="wiper" time="0.049637"><properties><property name="testplan.stand-in" value="true"/><property name="testplan.test" value="wiper"/></properties></testcase>
<testcase classname="" name="horn" time="0.133677"><properties><property name="testplan.stand-in" value="true"/><property name="testplan.test" value="horn"/></properties></testcase>
</testsuite>
</testsuites>
