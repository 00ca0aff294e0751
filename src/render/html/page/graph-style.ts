import type { StylesheetJson } from 'cytoscape';

export const FONT_SIZE = 13;
export const FONT_FAMILY = 'system-ui, sans-serif';

/** A canvas cannot follow CSS variables, so they are read anew whenever the colour scheme changes. */
export function graphStyle(): StylesheetJson {
  const variables = getComputedStyle(document.documentElement);
  const colour = (name: string) => variables.getPropertyValue(`--${name}`).trim();
  const line = (name: string) => ({
    'line-color': colour(name),
    'source-arrow-color': colour(name),
    'target-arrow-color': colour(name),
  });
  return [
    {
      selector: 'node',
      style: {
        label: 'data(label)',
        width: 'data(width)',
        height: 'data(height)',
        shape: 'round-rectangle',
        color: colour('text'),
        'font-size': FONT_SIZE,
        'font-family': FONT_FAMILY,
        'text-valign': 'center',
        'text-wrap': 'wrap',
        'text-max-width': '1000px',
        'line-height': 1.25,
        'background-color': colour('surface'),
        'border-width': 1,
        'border-color': colour('line'),
      },
    },
    { selector: 'node.module', style: { shape: 'rectangle' } },
    { selector: 'node.lit', style: { 'font-weight': 'bold', 'border-width': 2.5, 'border-color': colour('muted') } },
    {
      selector: 'node.warning',
      style: { 'background-color': colour('warning-fill'), 'border-color': colour('warning') },
    },
    { selector: 'node.bad', style: { 'background-color': colour('bad-fill'), 'border-color': colour('bad') } },
    { selector: 'node.rest', style: { 'border-style': 'dashed', color: colour('muted') } },
    {
      selector: 'node.open',
      style: {
        'text-valign': 'top',
        'text-margin-y': -3,
        'background-opacity': 0.35,
        'min-width': 'data(width)',
        'text-background-color': colour('page'),
        'text-background-opacity': 0.85,
        padding: '8px',
      },
    },
    { selector: 'node.open.file', style: { color: colour('muted'), 'font-size': FONT_SIZE - 1 } },
    {
      selector: 'edge',
      style: {
        width: 'data(width)',
        'curve-style': 'straight',
        'target-arrow-shape': 'triangle',
        ...line('line'),
      },
    },
    { selector: 'edge.long', style: { 'curve-style': 'bezier', 'control-point-step-size': 24 } },
    { selector: 'edge.near', style: line('accent') },
    { selector: 'edge.probable', style: { 'line-style': 'dotted' } },
    {
      selector: 'edge.interface',
      style: { 'line-style': 'dashed', 'target-arrow-fill': 'hollow', 'arrow-scale': 1.3 },
    },
    { selector: 'edge.request', style: { 'source-arrow-shape': 'circle', ...line('request') } },
    {
      selector: 'edge.together',
      style: { 'line-style': 'dashed', 'target-arrow-shape': 'none', width: 2, ...line('accent') },
    },
    { selector: 'edge.gone', style: { 'line-style': 'dashed', ...line('good') } },
    {
      selector: 'edge.problem',
      style: { ...line('bad'), 'mid-target-arrow-shape': 'diamond', 'mid-target-arrow-color': colour('bad') },
    },
    { selector: 'edge[?spare]', style: { display: 'none' } },
    { selector: 'edge.faded', style: { opacity: 0.1 } },
    { selector: 'node.faded', style: { 'text-opacity': 0.5, 'border-opacity': 0.3 } },
    { selector: 'edge.near', style: { display: 'element' } },
    { selector: 'node.chosen', style: { 'outline-width': 3, 'outline-offset': 2, 'outline-color': colour('accent') } },
    {
      selector: 'edge.chosen',
      style: { 'underlay-color': colour('accent'), 'underlay-opacity': 0.3, 'underlay-padding': 5 },
    },
  ];
}
