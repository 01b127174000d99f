<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/sverlo/Sverlo/lessons">
    <file compressed="true">en/01-thin-chips.sverlo</file>
    <file compressed="true">en/02-torque.sverlo</file>
    <file compressed="true">en/03-angles.sverlo</file>
    <file compressed="true">en/04-web.sverlo</file>
    <file compressed="true">en/05-packing.sverlo</file>
    <file compressed="true">en/06-slower-is-faster.sverlo</file>
    <file compressed="true">en/07-one-lip.sverlo</file>
    <file compressed="true">en/08-drift.sverlo</file>
    <file compressed="true">en/09-breakthrough.sverlo</file>
    <file compressed="true">en/10-blunting.sverlo</file>
    <file compressed="true">en/11-cusps.sverlo</file>
    <file compressed="true">en/12-large-hole.sverlo</file>
    <file compressed="true">en/13-two-methods.sverlo</file>
    <file compressed="true">en/14-experiment.sverlo</file>
    <file compressed="true">en/example-cabinet-side.sverlo</file>
    <file compressed="true">en/example-steel-flange.sverlo</file>
    <file compressed="true">ru/01-thin-chips.sverlo</file>
    <file compressed="true">ru/02-torque.sverlo</file>
    <file compressed="true">ru/03-angles.sverlo</file>
    <file compressed="true">ru/04-web.sverlo</file>
    <file compressed="true">ru/05-packing.sverlo</file>
    <file compressed="true">ru/06-slower-is-faster.sverlo</file>
    <file compressed="true">ru/07-one-lip.sverlo</file>
    <file compressed="true">ru/08-drift.sverlo</file>
    <file compressed="true">ru/09-breakthrough.sverlo</file>
    <file compressed="true">ru/10-blunting.sverlo</file>
    <file compressed="true">ru/11-cusps.sverlo</file>
    <file compressed="true">ru/12-large-hole.sverlo</file>
    <file compressed="true">ru/13-two-methods.sverlo</file>
    <file compressed="true">ru/14-experiment.sverlo</file>
    <file compressed="true">ru/example-cabinet-side.sverlo</file>
    <file compressed="true">ru/example-steel-flange.sverlo</file>
  </gresource>
</gresources>
