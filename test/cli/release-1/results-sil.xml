<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="testplan">
<testsuite name="testplan" tests="0" errors="0">
<properties><property name="testplan.job" value="{&#34;version&#34;:1,&#34;commit&#34;:&#34;0123abc&#34;,&#34;platform&#34;:&#34;sil&#34;,&#34;ranRest&#34;:true,&#34;unfiltered&#34;:[&#34;roof&#34;,&#34;wiper&#34;,&#34;horn&#34;],&#34;excused&#34;:[&#34;horn&#34;]}"/></properties>
</testsuite>
<testsuite name="s" tests="5" failures="0" skipped="1">
<testcase classname="Car" name="roof[1]" time="3"><properties><property name="testplan.test" value="roof"/></properties></testcase>
<testcase classname="Car" name="roof[2]" time="3"><properties><property name="testplan.test" value="roof"/></properties></testcase>
<testcase classname="Car" name="wiper" time="3"><properties><property name="testplan.test" value="wiper"/></properties></testcase>
<testcase classname="Car" name="horn" time="3"><properties><property name="testplan.test" value="horn"/></properties><skipped/></testcase>
<testcase classname="Car" name="lint" time="3"/>
</testsuite>
</testsuites>
