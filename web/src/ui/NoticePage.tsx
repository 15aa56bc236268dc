import type { ComponentChildren } from 'preact';

/** Stands in for the whole workspace. */
export function NoticePage(props: { title: string; text: string; children?: ComponentChildren }) {
  return (
    <div class="notice-page">
      <h1>{props.title}</h1>
      <p>{props.text}</p>
      {props.children}
    </div>
  );
}
